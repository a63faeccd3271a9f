package org.paramine.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.io.StageCount;
import org.paramine.io.Tally;

/**
 * Sets whole documents aside for tuning and testing, so that a system is judged on text that is new
 * to it. Only confident pairs whose sentences stand in no other document are held out.
 *
 * @param dev the number of pairs to aim for
 * @param test the number of pairs to aim for
 */
public record HoldOut(int dev, int test, long seed) {
  private static final double CONFIDENT = 0.9;
  private static final double USUAL_SHARE = 0.08;
  private static final int USUAL_MOST = 1000;

  /** Longer pairs are seldom one sentence, and would dominate the time of tuning. */
  private static final int LONGEST_CHARACTERS = 500;

  /** What stands in for a document when the corpus is one or two long texts. */
  private static final int PASSAGE_PAIRS = 10;

  private static final int SMALL_DOCUMENT_PAIRS = 40;

  /** The three parts, each in the order of the corpus. */
  public record Split(
      List<SentencePair> training,
      List<SentencePair> dev,
      List<SentencePair> test,
      StageCount count) {}

  /** How many pairs to hold out for dev, and for test, unless the user says. */
  public static int usualSize(int corpusSize) {
    return (int) Math.min(USUAL_MOST, Math.ceil(corpusSize * USUAL_SHARE));
  }

  /** Splits the corpus. No sentence of {@code otherTraining} is held out either. */
  public Split split(List<SentencePair> corpus, SentenceSet otherTraining, Progress progress) {
    if (dev < 0 || test < 0 || (long) dev + test >= corpus.size()) {
      throw new InputException(
          "cannot hold out %d and %d of %d pairs; ask for fewer, or bring more text"
              .formatted(dev, test, corpus.size()));
    }
    Split split = splitGroups(corpus, documentsOf(corpus), otherTraining);
    if (isLargeEnough(split)) {
      return split;
    }
    int[] passages = IntStream.range(0, corpus.size()).map(i -> i / PASSAGE_PAIRS).toArray();
    split = splitGroups(corpus, passages, otherTraining);
    if (!isLargeEnough(split)) {
      throw new InputException(
          ("too few of the %d pairs are confident (a score of %s or more) and unrepeated to hold"
                  + " out %d and %d; ask for fewer, or bring more text")
              .formatted(corpus.size(), CONFIDENT, dev, test));
    }
    progress.warn(
        "too few documents to hold out whole ones; passages are held out instead, which flatters scores");
    return split;
  }

  private boolean isLargeEnough(Split split) {
    return 2 * split.dev().size() >= dev
        && 2 * split.test().size() >= test
        && !split.training().isEmpty();
  }

  private Split splitGroups(List<SentencePair> corpus, int[] groups, SentenceSet otherTraining) {
    boolean[] usable = usablePairs(corpus, groups, otherTraining);
    int[] yields = yieldsOf(groups, usable);
    List<Integer> free =
        IntStream.range(0, yields.length)
            .filter(group -> yields[group] > 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(free, new Random(seed));
    Set<Integer> testGroups = draw(test, free, yields);
    Set<Integer> devGroups = draw(dev, free, yields);

    var tally = new Tally("Hold out", "training pairs");
    List<SentencePair> training = new ArrayList<>();
    List<SentencePair> devPairs = new ArrayList<>();
    List<SentencePair> testPairs = new ArrayList<>();
    for (int i = 0; i < corpus.size(); i++) {
      boolean isTest = testGroups.contains(groups[i]);
      if (!isTest && !devGroups.contains(groups[i])) {
        training.add(corpus.get(i));
        tally.keep();
      } else if (usable[i]) {
        (isTest ? testPairs : devPairs).add(corpus.get(i));
        tally.lose(isTest ? "held out for testing" : "held out for tuning");
      } else {
        tally.lose("doubtful, repeated or too long, in a held-out document");
      }
    }
    return new Split(training, devPairs, testPairs, tally.count());
  }

  /** Numbers the documents. A pair of unknown origin is a document of its own. */
  private static int[] documentsOf(List<SentencePair> corpus) {
    Map<String, Integer> firstPairs = new HashMap<>();
    return IntStream.range(0, corpus.size())
        .map(
            i -> {
              String document = corpus.get(i).sourceDocument();
              return document.isEmpty() ? i : firstPairs.computeIfAbsent(document, unseen -> i);
            })
        .toArray();
  }

  private static boolean[] usablePairs(
      List<SentencePair> corpus, int[] groups, SentenceSet otherTraining) {
    int several = -1;
    Map<String, Integer> groupOfSentence = new HashMap<>();
    for (int i = 0; i < corpus.size(); i++) {
      for (String key : keysOf(corpus.get(i))) {
        groupOfSentence.merge(key, groups[i], (a, b) -> a.equals(b) ? a : several);
      }
    }
    boolean[] usable = new boolean[corpus.size()];
    for (int i = 0; i < corpus.size(); i++) {
      SentencePair pair = corpus.get(i);
      Integer group = groups[i];
      // Taking a sentence out of the map leaves only its first occurrence usable.
      usable[i] =
          pair.score() >= CONFIDENT
              && pair.source().length() <= LONGEST_CHARACTERS
              && !otherTraining.holdsASideOf(pair)
              && keysOf(pair).stream()
                  .allMatch(key -> !key.isEmpty() && groupOfSentence.remove(key, group));
    }
    return usable;
  }

  private static List<String> keysOf(SentencePair pair) {
    return List.of(SentenceSet.keyOf(pair.source()), SentenceSet.keyOf(pair.target()));
  }

  /**
   * Each group's usable pairs; none where so few that it would cost training more than it gives.
   */
  private static int[] yieldsOf(int[] groups, boolean[] usable) {
    int[] sizes = new int[groups.length];
    int[] yields = new int[groups.length];
    for (int i = 0; i < groups.length; i++) {
      sizes[groups[i]]++;
      yields[groups[i]] += usable[i] ? 1 : 0;
    }
    Arrays.setAll(yields, group -> 2 * yields[group] >= sizes[group] ? yields[group] : 0);
    return yields;
  }

  /** Takes each free group that brings the part nearer to its size without being most of it. */
  private static Set<Integer> draw(int size, List<Integer> free, int[] yields) {
    Set<Integer> drawn = new HashSet<>();
    int wanted = size;
    for (int group : free) {
      if (yields[group] < 2 * wanted && yields[group] <= Math.max(size / 2, SMALL_DOCUMENT_PAIRS)) {
        drawn.add(group);
        wanted -= yields[group];
      }
    }
    free.removeAll(drawn);
    return drawn;
  }
}
