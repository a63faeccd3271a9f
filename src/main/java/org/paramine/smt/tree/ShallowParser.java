package org.paramine.smt.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Tree;
import org.paramine.syntax.chunk.Chunk;
import org.paramine.syntax.chunk.ChunkedSentence;
import org.paramine.syntax.chunk.Chunker;
import org.paramine.syntax.clause.Marks;

/**
 * Makes a tree for a sentence that came without one. It is flat: a wrong attachment would bar the
 * right rule, while any run of siblings may still form a node.
 *
 * @param chunker null for a language that has none
 */
public record ShallowParser(@Nullable Chunker chunker) {
  private static final String SENTENCE = "S";
  private static final String VERB_GROUP = "VP";
  private static final String WORD = "X";
  private static final String PAUSE = "PUNCT";

  public Tree parse(Analysis sentence) {
    return Tree.over(
        SENTENCE, chunker == null ? words(sentence) : chunks(chunker.chunk(sentence.tokens())));
  }

  private static List<Tree> chunks(ChunkedSentence sentence) {
    List<Tree> nodes = new ArrayList<>();
    for (Chunk chunk : sentence.chunks()) {
      List<Tree> words =
          IntStream.range(chunk.start(), chunk.end())
              .mapToObj(word -> Tree.leaf(sentence.tags().get(word), word))
              .toList();
      // In "has eaten it" the verb belongs with its object, which a verb group would forbid.
      if (chunk.is(Chunk.OUTSIDE) || chunk.is(VERB_GROUP)) {
        nodes.addAll(words);
      } else {
        nodes.add(Tree.over(chunk.label(), words));
      }
    }
    return nodes;
  }

  /** Under the user's tags, if there are any. */
  private static List<Tree> words(Analysis sentence) {
    List<Tree> leaves = new ArrayList<>();
    for (var word : sentence.words()) {
      String tag =
          Objects.requireNonNullElse(word.tag(), Marks.isPause(word.form()) ? PAUSE : WORD);
      leaves.add(Tree.leaf(tag, leaves.size()));
    }
    return leaves;
  }
}
