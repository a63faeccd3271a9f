package org.paramine.metric.edit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.text.similarity.LevenshteinDistance;

class EditDistanceTest {
  @Provide
  Arbitrary<int[]> sentences() {
    return Arbitraries.integers().between(0, 3).array(int[].class).ofMaxSize(20);
  }

  @Provide
  Arbitrary<int[]> paragraphs() {
    return Arbitraries.integers().between(0, 5).array(int[].class).ofMinSize(2).ofMaxSize(150);
  }

  @Property(seed = "1", tries = 200)
  void agreesWithAnIndependentLevenshtein(
      @ForAll("sentences") int[] hypothesis, @ForAll("sentences") int[] reference) {
    int expected =
        LevenshteinDistance.getDefaultInstance().apply(letters(hypothesis), letters(reference));
    assertThat(Levenshtein.distance(hypothesis, reference)).isEqualTo(expected);
    assertThat(new BandedDistance(hypothesis, reference).distance()).isEqualTo(expected);
    assertThat(ShiftSearch.edits(hypothesis, reference))
        .isBetween(Math.abs(hypothesis.length - reference.length), expected);
  }

  @Property(seed = "1", tries = 200)
  void recomputingAFewRowsEqualsStartingAfresh(
      @ForAll("paragraphs") int[] hypothesis, @ForAll("paragraphs") int[] reference) {
    int from = hypothesis.length / 3;
    int[] replacement = Arrays.copyOf(hypothesis, hypothesis.length / 2);
    int[] changed = hypothesis.clone();
    System.arraycopy(replacement, 0, changed, from, replacement.length);
    assertThat(new BandedDistance(hypothesis, reference).distanceWith(from, replacement))
        .isEqualTo(new BandedDistance(changed, reference).distance());
  }

  @Example
  void aBlockOfTenMovesAtOnceButNotOneOfEleven() {
    assertThat(ShiftSearch.edits(rotated(20, 10), rotated(20, 0))).isEqualTo(1);
    assertThat(ShiftSearch.edits(rotated(22, 11), rotated(22, 0))).isEqualTo(2);
  }

  private static int[] rotated(int length, int by) {
    return IntStream.range(0, length).map(i -> (i + by) % length).toArray();
  }

  private static String letters(int[] words) {
    return IntStream.of(words).mapToObj(String::valueOf).collect(joining());
  }
}
