package org.paramine.metric.significance;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What all tests share: counting extreme samples, and allowing for many comparisons. */
public final class PValues {
  /** The level below which a difference is called significant. */
  public static final double LEVEL = 0.05;

  /** Sums of the same numbers in another order differ by less than this. */
  static final double ROUNDING = 1e-9;

  private PValues() {}

  /**
   * The share of samples at least as large as the observed value, which counts as one of them. Ties
   * must count, or a system would differ significantly from itself.
   */
  static double ofSamples(double[] samples, double observed) {
    int extreme = 1;
    for (double sample : samples) {
      extreme += sample >= observed - ROUNDING ? 1 : 0;
    }
    return extreme / (samples.length + 1.0);
  }

  /** Holm's (1979) adjustment: the chance of any false claim in the family stays at the level. */
  public static double[] holm(double[] family) {
    List<Integer> ascending =
        IntStream.range(0, family.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> family[i]))
            .toList();
    double[] adjusted = new double[family.length];
    double floor = 0;
    for (int rank = 0; rank < family.length; rank++) {
      int test = ascending.get(rank);
      floor = Math.max(floor, Math.min(1, (family.length - rank) * family[test]));
      adjusted[test] = floor;
    }
    return adjusted;
  }
}
