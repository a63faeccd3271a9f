package org.paramine.smt.preorder.btg;

import org.paramine.smt.preorder.btg.Features.Part;

/** The score of every node that a sentence could have, each found in constant time. */
final class NodeScores {
  private final int length;

  /** By first boundary, then at twice the second for keeping and one further for swapping. */
  private final float[][] wholes;

  private final float[][] lefts;
  private final float[][] rights;
  private final PairSums passing;

  NodeScores(Features features, float[] weights) {
    length = features.length();
    wholes = new float[length][2 * length + 2];
    lefts = new float[length][2 * length + 2];
    rights = new float[length][2 * length + 2];
    float[][] pairs = new float[length][length];
    float[] sums = new float[2];
    for (int start = 0; start < length; start++) {
      for (int end = start + 1; end <= length; end++) {
        if (end - start > 1) {
          sum(features, features.find(Part.WHOLE, start, end), weights, wholes[start], 2 * end);
        }
        if (start > 0) {
          sum(features, features.find(Part.RIGHT, start, end), weights, rights[start], 2 * end);
        }
        if (end < length) {
          sum(features, features.find(Part.LEFT, start, end), weights, lefts[start], 2 * end);
          sum(features, features.find(Part.PAIR, start, end), weights, sums, 0);
          pairs[start][end] = sums[1];
        }
      }
      sum(features, features.find(Part.CUT, start, start), weights, sums, 0);
      for (int k = 0; k < rights[start].length; k++) {
        rights[start][k] += sums[k % 2];
      }
    }
    passing = new PairSums(pairs);
  }

  private static void sum(Features features, int count, float[] weights, float[] sums, int at) {
    float keep = 0;
    float swap = 0;
    for (int k = 0; k < count; k++) {
      keep += weights[features.slot(k)];
      swap += weights[features.slot(k) + 1];
    }
    sums[at] = keep;
    sums[at + 1] = swap;
  }

  double of(int start, int split, int end, boolean swaps) {
    int way = swaps ? 1 : 0;
    double halves =
        wholes[start][2 * end + way] + lefts[start][2 * split + way] + rights[split][2 * end + way];
    return swaps ? halves + passing.across(start, split, end) : halves;
  }
}
