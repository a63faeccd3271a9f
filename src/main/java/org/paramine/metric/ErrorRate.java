package org.paramine.metric;

/** Errors per hundred reference words. The statistics are the errors and the reference length. */
interface ErrorRate extends Metric {
  @Override
  default int statisticsSize() {
    return 2;
  }

  @Override
  default boolean higherIsBetter() {
    return false;
  }

  @Override
  default double score(double[] summed) {
    double errors = summed[0];
    double referenceLength = summed[1];
    if (referenceLength > 0) {
      return 100 * errors / referenceLength;
    }
    return errors > 0 ? 100 : 0;
  }
}
