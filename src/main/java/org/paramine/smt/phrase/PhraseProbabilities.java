package org.paramine.smt.phrase;

import java.util.Arrays;

/** Turns counts of phrase pairs into smoothed conditional probabilities. */
final class PhraseProbabilities {
  /** Pairs seen more often than this are all counted as seen this often. */
  static final int HIGHEST_COUNT = 11;

  /** Tiny corpora give discounts near 1, which would leave their pairs no probability. */
  private static final double MAX_DISCOUNT = 0.95;

  private final double[] discounts = new double[HIGHEST_COUNT + 1];
  private final double backOffPerPartner;

  /** How often a phrase was seen, and with how many different phrases. Packs into one long. */
  record Marginal(int count, int partners) {
    static Marginal unpack(long packed) {
      return new Marginal((int) (packed >>> 32), (int) packed);
    }

    long pack() {
      return (long) count << 32 | partners;
    }
  }

  /** {@code pairsSeen[c]} is the number of different pairs that were seen c times. */
  PhraseProbabilities(Smoothing smoothing, long[] pairsSeen) {
    for (int count = 1; count <= HIGHEST_COUNT; count++) {
      double discount =
          switch (smoothing) {
            case NONE -> 0;
            case GOOD_TURING -> goodTuring(count, pairsSeen);
            case KNESER_NEY -> kneserNey(Math.min(count, 3), pairsSeen);
          };
      discounts[count] = Math.max(0, Math.min(discount, MAX_DISCOUNT * count));
    }
    backOffPerPartner =
        smoothing == Smoothing.KNESER_NEY ? discounts[1] / Arrays.stream(pairsSeen).sum() : 0;
  }

  private static double goodTuring(int count, long[] seen) {
    return count + 1 >= HIGHEST_COUNT
        ? 0
        : count - (count + 1) * (seen[count + 1] + 0.1) / (seen[count] + 0.1);
  }

  /** Chen and Goodman 1998, equation 26. */
  private static double kneserNey(int count, long[] seen) {
    double y = (seen[1] + 1.0) / (seen[1] + 2.0 * seen[2] + 2);
    return count - (count + 1) * y * (seen[count + 1] + 1) / (seen[count] + 1);
  }

  /**
   * p(produced | given) for a pair that was seen {@code count} times and counts as {@code weight}.
   * The discount follows the count: favouring a pair does not make it surer.
   */
  float probability(int count, int weight, Marginal given, Marginal produced) {
    double kept = (count - discounts[Math.min(count, HIGHEST_COUNT)]) * ((double) weight / count);
    double backOff = backOffPerPartner * given.partners() * produced.partners();
    return (float) ((kept + backOff) / given.count());
  }
}
