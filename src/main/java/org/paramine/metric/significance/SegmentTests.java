package org.paramine.metric.significance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;

/** The classical two-sided tests, on the differences between two systems' segment scores. */
public final class SegmentTests {
  private SegmentTests() {}

  /** The exact sign test: whether one system wins more segments. Ties are left out. */
  public static double sign(Runs baseline, Runs system) {
    double[] differences = differences(baseline, system);
    int wins = (int) Arrays.stream(differences).filter(d -> d > PValues.ROUNDING).count();
    int losses = (int) Arrays.stream(differences).filter(d -> d < -PValues.ROUNDING).count();
    var fairCoin = new BinomialDistribution(wins + losses, 0.5);
    return Math.min(1, 2 * fairCoin.cumulativeProbability(Math.min(wins, losses)));
  }

  /** The paired t-test: whether the mean difference is 0. */
  public static double t(Runs baseline, Runs system) {
    double[] differences = differences(baseline, system);
    if (differences.length < 2 || Math.abs(StatUtils.mean(differences)) < PValues.ROUNDING) {
      return 1;
    }
    return StatUtils.variance(differences) == 0 ? 0 : new TTest().tTest(0, differences);
  }

  private static double[] differences(Runs baseline, Runs system) {
    double[] before = baseline.rowScores();
    double[] after = system.rowScores();
    return IntStream.range(0, before.length).mapToDouble(i -> after[i] - before[i]).toArray();
  }
}
