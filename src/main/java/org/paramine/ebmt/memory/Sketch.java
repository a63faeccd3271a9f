package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * A text's tokens hashed to 256 bits, each repeat of a stem to a bit of its own, then its pairs of
 * neighbouring words hashed to 128. A bit that one text has and another lacks proves a token or a
 * pair that the other lacks, so sketches bound from below how much two texts differ.
 */
final class Sketch {
  private static final int TOKEN_LONGS = 4;
  private static final int NEIGHBOUR_LONGS = 2;
  static final int LONGS = TOKEN_LONGS + NEIGHBOUR_LONGS;

  private Sketch() {}

  static long[] of(long[] codes) {
    long[] bits = new long[LONGS];
    var seen = new Int2IntOpenHashMap(codes.length);
    int previous = 0;
    for (long code : codes) {
      int stem = CodedText.stem(code);
      int key = stem == 0 ? (int) code : stem;
      set(bits, 0, TOKEN_LONGS, key + seen.addTo(key, 1));
      if (stem != 0) {
        if (previous != 0) {
          set(bits, TOKEN_LONGS, NEIGHBOUR_LONGS, HashCommon.mix(previous) + stem);
        }
        previous = stem;
      }
    }
    return bits;
  }

  private static void set(long[] bits, int from, int longs, int key) {
    int bit = Math.floorMod(HashCommon.murmurHash3(key), longs * Long.SIZE);
    bits[from + bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
  }

  /** Whether the sketch that starts at {@code text[at]} has every bit of the phrase's. */
  static boolean covers(long[] text, int at, long[] phrase) {
    long missing = 0;
    for (int i = 0; i < LONGS; i++) {
      missing |= phrase[i] & ~text[at + i];
    }
    return missing == 0;
  }

  /** How many token bits the sketch at {@code a[i]} has that the one at {@code b[j]} lacks. */
  static int lacking(long[] a, int i, long[] b, int j) {
    return Long.bitCount(a[i] & ~b[j])
        + Long.bitCount(a[i + 1] & ~b[j + 1])
        + Long.bitCount(a[i + 2] & ~b[j + 2])
        + Long.bitCount(a[i + 3] & ~b[j + 3]);
  }
}
