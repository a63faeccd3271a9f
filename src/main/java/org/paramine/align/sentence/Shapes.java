package org.paramine.align.sentence;

import java.util.List;

/**
 * How likely each shape of bead is, and each kind of bead after another, before any text is read.
 */
final class Shapes {
  static final int MAX_SIDE = 5;
  static final int MAX_SENTENCES = 7;

  // The first guess: each sentence more on one side, and each more on both, costs this factor.
  private static final double UNEVEN = 0.12;
  private static final double BOTH_LONGER = 0.03;
  private static final double[][] FIRST_TRANSITIONS = {
    {0.96, 0.02, 0.02}, {0.35, 0.6, 0.05}, {0.35, 0.05, 0.6}
  };

  /** How many beads the first guess is worth beside the text itself. */
  private static final double PRIOR_WEIGHT = 20;

  private final double[][] shapes = new double[MAX_SIDE + 1][MAX_SIDE + 1];
  private final double[][] transitions = new double[Step.KINDS][Step.KINDS];

  private Shapes(double[][] shapeCounts, double[][] transitionCounts) {
    double total = 0;
    for (int a = 1; a <= MAX_SIDE; a++) {
      for (int b = 1; b <= maxPartners(a); b++) {
        double guess =
            Math.pow(UNEVEN, Math.abs(a - b)) * Math.pow(BOTH_LONGER, Math.min(a, b) - 1);
        shapes[a][b] = shapeCounts[a][b] + PRIOR_WEIGHT * guess;
        total += shapes[a][b];
      }
    }
    for (int a = 1; a <= MAX_SIDE; a++) {
      for (int b = 1; b <= maxPartners(a); b++) {
        shapes[a][b] = Math.log(shapes[a][b] / total);
      }
    }
    for (int from = 0; from < Step.KINDS; from++) {
      double leaving = PRIOR_WEIGHT;
      for (double count : transitionCounts[from]) {
        leaving += count;
      }
      for (int to = 0; to < Step.KINDS; to++) {
        double count = transitionCounts[from][to] + PRIOR_WEIGHT * FIRST_TRANSITIONS[from][to];
        transitions[from][to] = Math.log(count / leaving);
      }
    }
  }

  static Shapes guess() {
    return fit(List.of(), new double[Step.KINDS][Step.KINDS]);
  }

  static Shapes fit(List<Alignment> weighted, double[][] transitionCounts) {
    double[][] counts = new double[MAX_SIDE + 1][MAX_SIDE + 1];
    for (Alignment alignment : weighted) {
      for (Bead bead : alignment.beads()) {
        counts[bead.sourceSize()][bead.targetSize()] += bead.confidence();
      }
    }
    return new Shapes(counts, transitionCounts);
  }

  /** The most sentences that so many on the other side can pair with. */
  static int maxPartners(int sentences) {
    return Math.min(MAX_SIDE, MAX_SENTENCES - sentences);
  }

  /** Given that the bead is a pair. */
  double logProbability(int sourceSize, int targetSize) {
    return shapes[sourceSize][targetSize];
  }

  /** Between two of {@link Step}'s kinds. */
  double logTransition(int from, int to) {
    return transitions[from][to];
  }
}
