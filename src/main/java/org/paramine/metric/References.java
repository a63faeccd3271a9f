package org.paramine.metric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.paramine.io.InputException;
import org.paramine.text.Vocabulary;

/** One segment's references as word numbers. Words that none of them holds are all -1. */
final class References {
  /** Far above any sentence or page, and still seconds for metrics that compare all word pairs. */
  private static final int MAX_WORDS_TO_ALIGN = 20_000;

  private final Function<String, List<String>> tokenizer;
  private final Vocabulary vocabulary = new Vocabulary();
  private final List<int[]> all = new ArrayList<>();

  References(List<String> references, Function<String, List<String>> tokenizer) {
    this.tokenizer = tokenizer;
    for (String reference : references) {
      all.add(vocabulary.intern(tokenizer.apply(reference)));
    }
  }

  /** The statistics against the reference of the highest merit, the first on a tie. */
  static <R> double[] best(
      List<R> references, Function<R, double[]> statistics, ToDoubleFunction<double[]> merit) {
    double[] best = statistics.apply(references.get(0));
    for (R reference : references.subList(1, references.size())) {
      double[] candidate = statistics.apply(reference);
      if (merit.applyAsDouble(candidate) > merit.applyAsDouble(best)) {
        best = candidate;
      }
    }
    return best;
  }

  /** Refuses a segment too long for a metric whose time grows with the square of its length. */
  static List<String> alignable(List<String> words, Metric metric) {
    if (words.size() > MAX_WORDS_TO_ALIGN) {
      throw new InputException(
          "a segment has %d words and %s takes at most %d; put each sentence on its own line"
              .formatted(words.size(), metric.name(), MAX_WORDS_TO_ALIGN));
    }
    return words;
  }

  List<int[]> all() {
    return all;
  }

  String word(int number) {
    return vocabulary.word(number);
  }

  int[] encode(String hypothesis) {
    List<String> words = tokenizer.apply(hypothesis);
    int[] numbers = new int[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = vocabulary.id(words.get(i));
    }
    return numbers;
  }

  double meanLength() {
    double total = 0;
    for (int[] reference : all) {
      total += reference.length;
    }
    return total / all.size();
  }

  /** The reference length nearest to the given one, the shorter on a tie. */
  int closestLength(int length) {
    int closest = all.get(0).length;
    for (int[] reference : all) {
      int nearer = Math.abs(closest - length) - Math.abs(reference.length - length);
      if (nearer > 0 || (nearer == 0 && reference.length < closest)) {
        closest = reference.length;
      }
    }
    return closest;
  }
}
