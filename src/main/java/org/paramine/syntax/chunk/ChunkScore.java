package org.paramine.syntax.chunk;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts of chunks, scored as conlleval does: one is right if its label and both its ends are. */
public record ChunkScore(long right, long found, long expected) {
  public static final ChunkScore NONE = new ChunkScore(0, 0, 0);

  /** The scores of each label, over sentences that stand in the same order in both lists. */
  public static SortedMap<String, ChunkScore> byLabel(
      List<ChunkedSentence> expected, List<ChunkedSentence> found) {
    SortedMap<String, ChunkScore> scores = new TreeMap<>();
    for (int i = 0; i < expected.size(); i++) {
      Set<Chunk> wanted = new HashSet<>(expected.get(i).chunks());
      for (Chunk chunk : wanted) {
        scores.merge(chunk.label(), new ChunkScore(0, 0, 1), ChunkScore::plus);
      }
      for (Chunk chunk : found.get(i).chunks()) {
        int right = wanted.contains(chunk) ? 1 : 0;
        scores.merge(chunk.label(), new ChunkScore(right, 1, 0), ChunkScore::plus);
      }
    }
    scores.remove(Chunk.OUTSIDE);
    return scores;
  }

  public ChunkScore plus(ChunkScore other) {
    return new ChunkScore(right + other.right, found + other.found, expected + other.expected);
  }

  public double precision() {
    return percent(right, found);
  }

  public double recall() {
    return percent(right, expected);
  }

  public double f1() {
    return percent(2 * right, found + expected);
  }

  private static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }
}
