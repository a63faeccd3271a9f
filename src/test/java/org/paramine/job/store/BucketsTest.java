package org.paramine.job.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BucketsTest {
  @Test
  void anyRangeGivesItsOwnRowsInOrder(@TempDir Path folder) throws IOException {
    var random = new Random(1);
    var buckets = new Buckets(7);
    List<long[]> rows =
        Stream.generate(() -> random.longs(1 + random.nextInt(4)).toArray()).limit(20).toList();
    rows.forEach(buckets::scatter);
    buckets.write(folder.resolve("rows"));
    var store = new LocalStore();

    for (int from = 0; from < 7; from++) {
      for (int to = from + 1; to <= 7; to++) {
        List<long[]> expected =
            IntStream.range(from, to)
                .boxed()
                .flatMap(bucket -> rows.stream().filter(row -> Math.floorMod(row[0], 7) == bucket))
                .toList();
        assertThat(Buckets.read(store, store.locate(folder + "/rows"), new Range(from, to)))
            .containsExactlyElementsOf(expected);
      }
    }
  }

  @Test
  void rangesCoverAllBucketsOnce() {
    assertThat(Range.dividing(10, 0, 5)).containsExactly(new Range(0, 10));
    assertThat(Range.dividing(10, 11, 5))
        .containsExactly(new Range(0, 3), new Range(3, 6), new Range(6, 10));
    assertThat(Range.dividing(2, 100, 1)).containsExactly(Range.of(0), Range.of(1));
  }
}
