package org.paramine.syntax.chunk;

import java.util.ArrayList;
import java.util.List;

/**
 * The two ways of Pal et al. to merge neighbouring chunks into phrases of up to so many tokens. A
 * longer chunk stays whole, and a phrase has the label of its first chunk.
 */
public final class ChunkMerging {
  private ChunkMerging() {}

  /** Phrases that do not overlap: each starts where the one before ends. */
  public static List<Chunk> strict(List<Chunk> chunks, int maxLength) {
    List<Chunk> phrases = new ArrayList<>();
    for (Chunk phrase : window(chunks, maxLength)) {
      if (phrases.isEmpty() || phrases.get(phrases.size() - 1).end() <= phrase.start()) {
        phrases.add(phrase);
      }
    }
    return phrases;
  }

  /** Phrases that overlap: the longest one from each chunk on. */
  public static List<Chunk> window(List<Chunk> chunks, int maxLength) {
    List<Chunk> phrases = new ArrayList<>();
    int last = 0;
    for (int first = 0; first < chunks.size(); first++) {
      int start = chunks.get(first).start();
      last = Math.max(last, first);
      while (last + 1 < chunks.size() && chunks.get(last + 1).end() - start <= maxLength) {
        last++;
      }
      phrases.add(new Chunk(chunks.get(first).label(), start, chunks.get(last).end()));
    }
    return phrases;
  }
}
