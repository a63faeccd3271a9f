package org.paramine.metric;

/** One segment's references, ready for any number of hypotheses. Thread-safe. */
@FunctionalInterface
public interface SegmentScorer {
  /** A new vector of {@link Metric#statisticsSize()} values. */
  double[] statistics(String hypothesis);
}
