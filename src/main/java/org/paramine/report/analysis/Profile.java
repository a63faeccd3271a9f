package org.paramine.report.analysis;

import java.util.List;

/** Each system's result in each range of some property, such as sentence length. */
public record Profile(List<Bucket> buckets) {
  /** A range, how many segments or words fall in it, and a value for each system. */
  public record Bucket(String label, long size, List<Double> values) {}

  public List<Double> valuesOf(int system) {
    return buckets.stream().map(bucket -> bucket.values().get(system)).toList();
  }
}
