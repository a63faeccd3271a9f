package org.paramine.smt.translit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.paramine.testing.ToyNames;

class PairMinerTest {
  private static List<WordPair> unrelated(int count) {
    List<WordPair> sources = ToyNames.of(count, 2);
    List<WordPair> targets = ToyNames.of(count, 3);
    return IntStream.range(0, count)
        .mapToObj(i -> new WordPair(sources.get(i).source(), targets.get(i).target()))
        .toList();
  }

  @Test
  void transliterationsAreFoundAmongFourTimesAsManyOtherPairs() {
    List<WordPair> names = ToyNames.of(200, 1);

    List<WordPair> found =
        PairMiner.select(Stream.concat(names.stream(), unrelated(800).stream()).toList());

    assertThat(found.stream().filter(names::contains)).hasSizeGreaterThan(190);
    assertThat(found.stream().filter(pair -> !names.contains(pair))).hasSizeLessThan(20);
  }

  @Test
  void noCandidatesGiveNoPairs() {
    assertThat(PairMiner.select(List.of())).isEmpty();
  }
}
