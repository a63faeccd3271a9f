package org.paramine.smt.feature;

import org.jspecify.annotations.Nullable;

/** Receives feature values and keeps their weighted sum, and if asked the values themselves. */
public final class Scores {
  /** Language models give log10, and Moses's weights expect natural logarithms. */
  public static final double LN_10 = Math.log(10);

  /** Moses's floor for the logarithm of a table's score. */
  private static final double LOWEST_LOG = -100;

  private final double[] weights;
  private final double @Nullable [] vector;
  private int offset;
  private double total;

  /** Adds each value to {@code vector} too, unless that is null. */
  public Scores(double[] weights, double @Nullable [] vector) {
    this.weights = weights;
    this.vector = vector;
  }

  static double log(double probability) {
    return Math.max(LOWEST_LOG, Math.log(probability));
  }

  /** Directs the values that follow to the feature whose weights start at {@code groupOffset}. */
  public Scores at(int groupOffset) {
    offset = groupOffset;
    return this;
  }

  /** Adds to a feature's value; {@code index} counts within the feature's own group. */
  public void add(int index, double value) {
    total += weights[offset + index] * value;
    if (vector != null) {
      vector[offset + index] += value;
    }
  }

  /** The weighted sum of what was added since the last call. */
  public double takeTotal() {
    double taken = total;
    total = 0;
    return taken;
  }
}
