package org.paramine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DependenciesTest {
  @Example
  void aPartCutOffByACrossingArcMovesUp() {
    List<Word> words =
        List.of(
            new Word("hearing", null, "N", "nsubj", 1),
            new Word("starts", null, "V", "root", Word.NO_HEAD),
            new Word("on", null, "P", "case", 3),
            new Word("taxes", null, "N", "nmod", 0));

    assertThat(TreeText.of(new Analysis(words, Dependencies.constituents(words))))
        .isEqualTo("(root (nsubj (N hearing)) (V starts) (nmod (case (P on)) (N taxes)))");
  }

  @Property(tries = 200, seed = "1")
  void wordsKeepTheirOrderAndEveryUnbrokenSubtreeIsAPhrase(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int length) {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, length).boxed().toList());
    Collections.shuffle(order, random);
    Word[] words = new Word[length];
    for (int i = 0; i < length; i++) {
      int head = i == 0 ? Word.NO_HEAD : order.get(random.nextInt(i));
      words[order.get(i)] = new Word("w", null, "T", "r" + order.get(i), head);
    }

    List<Tree> nodes = new ArrayList<>();
    collect(Dependencies.constituents(List.of(words)), nodes);

    assertThat(nodes.stream().filter(Tree::isLeaf).map(Tree::start))
        .isEqualTo(IntStream.range(0, length).boxed().toList());
    for (int head = 0; head < length; head++) {
      int[] below = descendants(words, head);
      int end = below[below.length - 1] + 1;
      if (end - below[0] == below.length) {
        assertThat(nodes.stream().map(node -> node.label() + node.start() + "-" + node.end()))
            .contains("r" + head + below[0] + "-" + end);
      }
    }
  }

  private static int[] descendants(Word[] words, int head) {
    return IntStream.range(0, words.length)
        .filter(
            w -> IntStream.iterate(w, i -> i >= 0, i -> words[i].head()).anyMatch(i -> i == head))
        .toArray();
  }

  private static void collect(Tree tree, List<Tree> nodes) {
    nodes.add(tree);
    tree.children().forEach(child -> collect(child, nodes));
  }
}
