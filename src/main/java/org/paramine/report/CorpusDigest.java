package org.paramine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.collections4.IterableUtils;
import org.paramine.corpus.SentencePair;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;
import org.paramine.text.Spaces;

/** What a page shows of a corpus, gathered as its pairs stream past. */
public final class CorpusDigest {
  /** Finer towards 1, where most pairs of a translated site lie. */
  static final List<Double> CONFIDENCE_STEPS = List.of(0.0, 0.5, 0.7, 0.9, 0.99, 0.999, 1.0);

  private static final int TYPICAL_PAIRS = 12;
  private static final int DOUBTFUL_PAIRS = 6;

  private final LanguagePair languages;
  private final long expected;
  private final List<SentencePair> typical = new ArrayList<>();
  private final List<SentencePair> doubtful = new ArrayList<>();
  private final long[] pairsByConfidence = new long[CONFIDENCE_STEPS.size() - 1];
  private List<String> documents = List.of();
  private long pairs;
  private long documentPairs;
  private long sourceSize;
  private long targetSize;

  /** For a corpus of so many pairs, in which those of two documents stand together. */
  public CorpusDigest(LanguagePair languages, long expected) {
    this.languages = languages;
    this.expected = expected;
  }

  public static CorpusDigest of(LanguagePair languages, List<SentencePair> pairs) {
    var digest = new CorpusDigest(languages, pairs.size());
    pairs.forEach(digest::add);
    return digest;
  }

  /** The same pairs, which are added here as they are read. */
  public Iterable<SentencePair> watching(Iterable<SentencePair> corpus) {
    return IterableUtils.transformedIterable(corpus, this::add);
  }

  private SentencePair add(SentencePair pair) {
    if (pairs == (long) ((typical.size() + 0.5) * expected / Math.min(TYPICAL_PAIRS, expected))) {
      typical.add(pair);
    }
    pairs++;
    if (doubtful.size() < DOUBTFUL_PAIRS
        || pair.score() < doubtful.get(DOUBTFUL_PAIRS - 1).score()) {
      doubtful.add(pair);
      doubtful.sort(Comparator.comparingDouble(SentencePair::score));
      doubtful.subList(Math.min(doubtful.size(), DOUBTFUL_PAIRS), doubtful.size()).clear();
    }
    int step = pairsByConfidence.length - 1;
    while (step > 0 && pair.score() < CONFIDENCE_STEPS.get(step)) {
      step--;
    }
    pairsByConfidence[step]++;
    List<String> origin = List.of(pair.sourceDocument(), pair.targetDocument());
    documentPairs += origin.equals(documents) ? 0 : 1;
    documents = origin;
    sourceSize += size(pair.source(), languages.source());
    targetSize += size(pair.target(), languages.target());
    return pair;
  }

  private static int size(String text, Language language) {
    return language.isWrittenWithoutSpaces()
        ? text.codePointCount(0, text.length())
        : Spaces.split(text).size();
  }

  long pairs() {
    return pairs;
  }

  long documentPairs() {
    return documentPairs;
  }

  /** In words, or in characters for a language without spaces. */
  long sourceSize() {
    return sourceSize;
  }

  long targetSize() {
    return targetSize;
  }

  /** Pairs at even steps through the corpus. */
  List<SentencePair> typical() {
    return typical;
  }

  /** The least confident pairs, unless all pairs are among the typical. */
  List<SentencePair> doubtful() {
    return pairs > TYPICAL_PAIRS ? doubtful : List.of();
  }

  /** The number of pairs between each two of the {@link #CONFIDENCE_STEPS}. */
  List<Long> pairsByConfidence() {
    return Arrays.stream(pairsByConfidence).boxed().toList();
  }
}
