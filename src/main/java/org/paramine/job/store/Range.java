package org.paramine.job.store;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** The buckets {@code from} to {@code to} (exclusive); at least one. */
public record Range(int from, int to) implements Serializable {
  public static Range of(int bucket) {
    return new Range(bucket, bucket + 1);
  }

  /** Divides evenly filled buckets so that a range has about {@code rowsEach} of the rows. */
  public static List<Range> dividing(int buckets, long rows, long rowsEach) {
    int count = (int) Math.min(buckets, Math.max(1, (rows + rowsEach - 1) / rowsEach));
    return IntStream.range(0, count)
        .mapToObj(i -> new Range(i * buckets / count, (i + 1) * buckets / count))
        .toList();
  }
}
