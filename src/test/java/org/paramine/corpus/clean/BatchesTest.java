package org.paramine.corpus.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.paramine.corpus.SentencePair;

class BatchesTest {
  @Property(tries = 60, seed = "3")
  void keepsEveryPairInOrderAndLeavesNoShortBatch(@ForAll @IntRange(max = 60) int count) {
    List<SentencePair> pairs =
        IntStream.range(0, count).mapToObj(n -> SentencePair.of("s" + n, "t" + n)).toList();
    List<List<SentencePair>> batches = Batches.of(pairs, 10).toList();
    assertThat(batches.stream().flatMap(List::stream).toList()).isEqualTo(pairs);
    assertThat(batches)
        .allSatisfy(batch -> assertThat(batch).hasSizeBetween(Math.min(count, 5), 15));
  }
}
