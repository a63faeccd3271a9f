package org.paramine.syntax.chunk.crf;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** Numbers the features that a CRF has weights for. */
final class FeatureIndex {
  private final long[] hashes;
  private final Long2IntOpenHashMap ids;

  FeatureIndex(long[] hashes) {
    this.hashes = hashes;
    ids = new Long2IntOpenHashMap(hashes.length);
    for (int id = 0; id < hashes.length; id++) {
      ids.put(hashes[id], id);
    }
  }

  int size() {
    return hashes.length;
  }

  long hash(int id) {
    return hashes[id];
  }

  /** The numbers of each position's features, without those that are unknown. */
  int[][] ids(long[][] sequence) {
    int[][] known = new int[sequence.length][];
    for (int i = 0; i < sequence.length; i++) {
      int[] found = new int[sequence[i].length];
      int count = 0;
      for (long hash : sequence[i]) {
        int id = ids.getOrDefault(hash, -1);
        if (id >= 0) {
          found[count++] = id;
        }
      }
      known[i] = Arrays.copyOf(found, count);
    }
    return known;
  }
}
