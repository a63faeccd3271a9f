package org.paramine.metric.significance;

/** A 95% confidence interval, with the mean and standard deviation of the resampled scores. */
public record Interval(double low, double high, double mean, double deviation) {
  public double halfWidth() {
    return (high - low) / 2;
  }
}
