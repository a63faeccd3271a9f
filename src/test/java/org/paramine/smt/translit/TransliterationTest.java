package org.paramine.smt.translit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TransliterationTest {
  @Property(seed = "1", tries = 50)
  void aTextsRenderingsAreTheBestOfAllCombinations(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int count) {
    Random random = new Random(seed);
    List<Transliteration> ofWord =
        Stream.of("p", "q", "r", "s")
            .map(text -> new Transliteration(text, random.nextDouble()))
            .sorted(Transliteration.BEST_FIRST)
            .toList();
    List<Transliteration> all = new ArrayList<>();
    for (Transliteration a : ofWord) {
      for (Transliteration b : ofWord) {
        all.add(
            new Transliteration(
                a.text() + "-x " + b.text() + "!", a.probability() * b.probability()));
      }
    }
    all.sort(Transliteration.BEST_FIRST);

    assertThat(
            Transliteration.ofText("а-x б!", word -> word.equals("x") ? List.of() : ofWord, count))
        .isSubsetOf(all)
        .extracting(Transliteration::probability)
        .isEqualTo(all.stream().limit(count).map(Transliteration::probability).toList());
  }
}
