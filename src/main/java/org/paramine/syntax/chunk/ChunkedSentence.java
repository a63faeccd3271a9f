package org.paramine.syntax.chunk;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A sentence with its parts of speech and its chunks.
 *
 * @param chunks cover the sentence in order: a token in no phrase is a chunk of its own, labelled
 *     {@link Chunk#OUTSIDE}
 */
public record ChunkedSentence(List<String> tokens, List<String> tags, List<Chunk> chunks) {
  /** The universal tag and the Penn Treebank's. */
  private static final Set<String> CONJUNCTIONS = Set.of("CCONJ", "CC");

  /** The chunks, with each PP grown over the NP that follows it, or the NPs joined by "and". */
  public List<Chunk> withPrepositionsJoined() {
    List<Chunk> joined = new ArrayList<>();
    int next = 0;
    while (next < chunks.size()) {
      Chunk first = chunks.get(next++);
      if (first.is("PP") && isNounPhrase(next)) {
        next++;
        while (isNounPhrase(next + 1) && isConjunction(chunks.get(next))) {
          next += 2;
        }
      }
      joined.add(new Chunk(first.label(), first.start(), chunks.get(next - 1).end()));
    }
    return joined;
  }

  /** The sentence as {@code [NP the cat] [VP sleeps] .} */
  public String bracketed() {
    List<String> parts = new ArrayList<>();
    for (Chunk chunk : chunks) {
      String text = String.join(" ", tokens.subList(chunk.start(), chunk.end()));
      parts.add(chunk.is(Chunk.OUTSIDE) ? text : "[" + chunk.label() + " " + text + "]");
    }
    return String.join(" ", parts);
  }

  private boolean isNounPhrase(int chunk) {
    return chunk < chunks.size() && chunks.get(chunk).is("NP");
  }

  private boolean isConjunction(Chunk chunk) {
    return chunk.length() == 1 && CONJUNCTIONS.contains(tags.get(chunk.start()));
  }
}
