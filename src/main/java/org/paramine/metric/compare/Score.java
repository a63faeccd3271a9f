package org.paramine.metric.compare;

import org.jspecify.annotations.Nullable;
import org.paramine.metric.significance.Interval;
import org.paramine.metric.significance.PValues;

/**
 * One system under one metric.
 *
 * @param value with several runs, their mean
 * @param runDeviation the standard deviation over runs, 0 for a single one
 * @param difference from the baseline, if that was tested
 */
public record Score(
    double value,
    String details,
    double runDeviation,
    @Nullable Interval interval,
    @Nullable Difference difference) {
  /**
   * A tested difference from another system.
   *
   * @param holmP adjusted for the number of tests under this metric
   */
  public record Difference(double amount, boolean better, double p, double holmP) {
    public boolean isSignificant() {
      return holmP < PValues.LEVEL;
    }
  }
}
