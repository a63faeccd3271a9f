package org.paramine.align.document;

import java.util.List;
import org.paramine.align.document.page.Scripts;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;

/** A page without its words: the tag and length of each block. A translation keeps both. */
final class Skeleton {

  /** Blocks are compared within this distance of the diagonal, so time is linear. */
  private static final int BAND = 24;

  /** Added to each length, since the lengths of short texts vary most in translation. */
  private static final double LENGTH_SMOOTHING = 15;

  /** The difference of log lengths at which two blocks no longer look alike. */
  private static final float LENGTH_TOLERANCE = 0.7f;

  private final int[] tags;
  private final float[] logLengths;
  private final double length;

  Skeleton(Document document) {
    List<Block> blocks =
        document.blocks().stream().filter(block -> block.kind() != Block.Kind.NAVIGATION).toList();
    tags = new int[blocks.size()];
    logLengths = new float[blocks.size()];
    double sum = LENGTH_SMOOTHING;
    for (int i = 0; i < tags.length; i++) {
      double blockLength = Scripts.length(blocks.get(i).text());
      tags[i] = blocks.get(i).tag().hashCode();
      logLengths[i] = (float) Math.log(blockLength + LENGTH_SMOOTHING);
      sum += blockLength;
    }
    length = sum;
  }

  /** The shorter page's length over the longer one's. */
  double lengthAgreement(Skeleton other) {
    return Math.min(length, other.length) / Math.max(length, other.length);
  }

  /** The share of both pages' blocks that line up in order with the same tag and a like length. */
  double similarity(Skeleton other) {
    if (tags.length < other.tags.length) {
      return other.similarity(this);
    }
    int columns = other.tags.length;
    if (columns == 0) {
      return 0;
    }
    float shift = (float) Math.log((length / tags.length) / (other.length / columns));
    // best[j] is the best sum over this page's rows so far and the other's first j blocks.
    float[] best = new float[columns + 1];
    for (int i = 0; i < tags.length; i++) {
      int centre = (int) ((long) i * columns / tags.length);
      int first = Math.max(0, centre - BAND);
      float diagonal = best[first];
      for (int j = first; j < Math.min(columns, centre + BAND + 1); j++) {
        float difference = Math.abs(logLengths[i] - other.logLengths[j] - shift);
        float match = tags[i] == other.tags[j] ? 1 - difference / LENGTH_TOLERANCE : 0;
        float above = best[j + 1];
        best[j + 1] = Math.max(diagonal + match, Math.max(above, best[j]));
        diagonal = above;
      }
    }
    return 2.0 * best[columns] / (tags.length + columns);
  }
}
