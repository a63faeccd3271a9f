package org.paramine.metric;

/**
 * The harmonic mean of precision and recall. The statistics are the size of the match, the
 * hypothesis length and the reference length.
 */
interface FMeasure extends Metric {
  @Override
  default int statisticsSize() {
    return 3;
  }

  @Override
  default double score(double[] summed) {
    return share(2 * summed[0], summed[1] + summed[2]);
  }

  @Override
  default String details(double[] summed) {
    int decimals = isPercentage() ? 1 : 3;
    String precision = Decimals.fixed(share(summed[0], summed[1]), decimals);
    String recall = Decimals.fixed(share(summed[0], summed[2]), decimals);
    return "(P = " + precision + " R = " + recall + ")";
  }

  private double share(double part, double whole) {
    return whole <= 0 ? 0 : (isPercentage() ? 100 : 1) * part / whole;
  }
}
