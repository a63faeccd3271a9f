package org.paramine.align.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;
import org.paramine.text.Language;

class SkeletonTest {
  private static Skeleton skeleton(List<Block> blocks) {
    return new Skeleton(new Document("", Language.ENGLISH, blocks, null, null, null, List.of()));
  }

  private static Skeleton tags(String tags) {
    return skeleton(
        Arrays.stream(tags.split(" "))
            .map(tag -> new Block("x".repeat(500), Block.Kind.PARAGRAPH, tag))
            .toList());
  }

  private static Skeleton lengths(List<Integer> lengths) {
    return skeleton(lengths.stream().map(n -> Block.paragraph("x".repeat(n))).toList());
  }

  @Test
  void withEqualLengthsItIsTheShareOfTheLongestCommonSubsequenceOfTags() {
    assertThat(tags("h1 p li li p").similarity(tags("h1 li p td")))
        .isCloseTo(2 * 3 / 9.0, within(0.01));
  }

  @Test
  void aHanCharacterIsAsLongAsThreeLetters() {
    assertThat(skeleton(List.of(Block.paragraph("蜜蜂"))).lengthAgreement(lengths(List.of(6))))
        .isEqualTo(1);
  }

  @Property(tries = 100, seed = "1")
  void aPageIsMostLikeItself(
      @ForAll @Size(min = 1, max = 200) List<@IntRange(min = 1, max = 300) Integer> one,
      @ForAll @Size(max = 200) List<@IntRange(min = 1, max = 300) Integer> other) {
    assertThat(lengths(one).similarity(lengths(one))).isEqualTo(1);
    assertThat(lengths(one).similarity(lengths(other))).isBetween(0.0, 1.0);
  }
}
