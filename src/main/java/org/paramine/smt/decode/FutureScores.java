package org.paramine.smt.decode;

import java.util.Arrays;
import org.paramine.smt.feature.Coverage;

/**
 * The best score that the untranslated words can hope for, so that hypotheses which cover different
 * words can be compared. Only gaps within the distortion limit and the sentence's tail can be left
 * open, so this takes time and memory linear in the sentence's length.
 */
final class FutureScores {
  /** By start and length. */
  private final double[][] gaps;

  private final double[] tails;
  private final double costPerJumpedWord;

  FutureScores(Option[][][] options, int distortionLimit, double costPerJumpedWord) {
    this.costPerJumpedWord = Math.max(0, costPerJumpedWord);
    int words = options.length;
    gaps = new double[words + 1][distortionLimit + 1];
    tails = new double[words + 1];
    for (int start = words - 1; start >= 0; start--) {
      Arrays.fill(gaps[start], 1, distortionLimit + 1, Double.NEGATIVE_INFINITY);
      tails[start] = Double.NEGATIVE_INFINITY;
      for (int length = 1; length <= options[start].length; length++) {
        if (options[start][length - 1].length > 0) {
          consider(start, length, options[start][length - 1][0].estimate);
        }
      }
    }
  }

  private void consider(int start, int length, double estimate) {
    tails[start] = Math.max(tails[start], estimate + tails[start + length]);
    for (int gap = length; gap < gaps[start].length; gap++) {
      gaps[start][gap] = Math.max(gaps[start][gap], estimate + gaps[start + length][gap - length]);
    }
  }

  /** Includes the jumps that filling the gaps will take (Moore and Quirk 2007). */
  double of(Coverage coverage, int lastEnd) {
    int position = coverage.firstGap();
    if (position == tails.length - 1) {
      return 0;
    }
    double score = 0;
    for (long window = coverage.window(); window != 0; ) {
      int gap = Long.numberOfTrailingZeros(window);
      int covered = Long.numberOfTrailingZeros(~(window >>> gap));
      score += gaps[position][gap];
      position += gap + covered;
      window = window >>> gap >>> covered;
    }
    int jumped = Math.abs(lastEnd - coverage.firstGap()) + Long.bitCount(coverage.window());
    return score + tails[position] - costPerJumpedWord * jumped;
  }
}
