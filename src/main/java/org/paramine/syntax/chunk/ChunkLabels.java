package org.paramine.syntax.chunk;

import java.util.ArrayList;
import java.util.List;

/** Chunks as a label for each token: {@code B-NP} begins one, {@code I-NP} goes on with it. */
public final class ChunkLabels {
  /** Begin, inside, end and single; last and unit are BILOU's names for the latter two. */
  private static final String PLACES = "BIESLU";

  private static final String OPENING = "BSU";
  private static final String CLOSING = "ESLU";

  private ChunkLabels() {}

  static boolean isLabel(String text) {
    return text.equals(Chunk.OUTSIDE)
        || (text.length() > 2 && text.charAt(1) == '-' && PLACES.indexOf(text.charAt(0)) >= 0);
  }

  public static List<String> of(List<Chunk> chunks) {
    List<String> labels = new ArrayList<>();
    for (Chunk chunk : chunks) {
      for (int i = 0; i < chunk.length(); i++) {
        labels.add(
            chunk.is(Chunk.OUTSIDE) ? Chunk.OUTSIDE : (i == 0 ? "B-" : "I-") + chunk.label());
      }
    }
    return labels;
  }

  /** Reads any of the usual schemes as conlleval does: a change of type also begins a chunk. */
  static List<Chunk> chunks(List<String> labels) {
    List<Chunk> chunks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= labels.size(); end++) {
      if (end == labels.size() || !continues(labels.get(end - 1), labels.get(end))) {
        chunks.add(new Chunk(type(labels.get(start)), start, end));
        start = end;
      }
    }
    return chunks;
  }

  private static boolean continues(String before, String label) {
    return !type(label).equals(Chunk.OUTSIDE)
        && type(label).equals(type(before))
        && CLOSING.indexOf(before.charAt(0)) < 0
        && OPENING.indexOf(label.charAt(0)) < 0;
  }

  private static String type(String label) {
    return label.equals(Chunk.OUTSIDE) ? label : label.substring(2);
  }
}
