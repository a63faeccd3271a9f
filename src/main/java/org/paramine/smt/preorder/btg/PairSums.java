package org.paramine.smt.preorder.btg;

/** Sums a value over all pairs of words that a swap takes past each other, in constant time. */
final class PairSums {
  private final double[][] below;

  /** {@code values[i][j]} is the value of word {@code i} with a later word {@code j}. */
  PairSums(float[][] values) {
    below = new double[values.length + 1][values.length + 1];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        below[i + 1][j + 1] = values[i][j] + below[i][j + 1] + below[i + 1][j] - below[i][j];
      }
    }
  }

  double across(int start, int split, int end) {
    return below[split][end] - below[start][end] - below[split][split] + below[start][split];
  }
}
