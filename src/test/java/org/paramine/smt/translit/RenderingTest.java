package org.paramine.smt.translit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RenderingTest {
  @Property(seed = "1", tries = 50)
  void aTextsRenderingsAreTheBestOfAllCombinations(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int count) {
    Random random = new Random(seed);
    List<Rendering> ofWord =
        Stream.of("p", "q", "r", "s")
            .map(text -> new Rendering(text, random.nextDouble()))
            .sorted(Rendering.BEST_FIRST)
            .toList();
    List<Rendering> all = new ArrayList<>();
    for (Rendering a : ofWord) {
      for (Rendering b : ofWord) {
        all.add(
            new Rendering(a.text() + "-x " + b.text() + "!", a.probability() * b.probability()));
      }
    }
    all.sort(Rendering.BEST_FIRST);

    assertThat(Rendering.ofText("а-x б!", word -> word.equals("x") ? List.of() : ofWord, count))
        .isSubsetOf(all)
        .extracting(Rendering::probability)
        .isEqualTo(all.stream().limit(count).map(Rendering::probability).toList());
  }
}
