package org.paramine.metric.compare;

import java.util.ArrayList;
import java.util.List;
import org.paramine.metric.Metric;
import org.paramine.metric.SegmentScorer;

/** A segment with the statistics of every output under every metric. */
public final class ScoredSegment {
  private final long number;
  private final Segment text;
  private final List<List<double[]>> statistics = new ArrayList<>();

  ScoredSegment(long number, Segment text, List<Metric> metrics) {
    this.number = number;
    this.text = text;
    for (Metric metric : metrics) {
      SegmentScorer scorer = metric.prepare(text.references());
      List<double[]> byOutput = new ArrayList<>();
      for (String output : text.outputs()) {
        // Systems often agree word for word.
        int first = text.outputs().indexOf(output);
        byOutput.add(first < byOutput.size() ? byOutput.get(first) : scorer.statistics(output));
      }
      statistics.add(byOutput);
    }
  }

  /** Its place in the test set, from 1. */
  public long number() {
    return number;
  }

  public Segment text() {
    return text;
  }

  /** Shared, so not to be changed. */
  public double[] statistics(int metric, int output) {
    return statistics.get(metric).get(output);
  }
}
