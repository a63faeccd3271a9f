package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * A text's tokens hashed to 256 bits, each repeat of a stem to a bit of its own. A bit that one
 * text has and another lacks proves a token that the other lacks, so sketches bound from below how
 * much two texts differ.
 */
final class Sketch {
  static final int LONGS = 4;

  private Sketch() {}

  static long[] of(long[] codes) {
    long[] bits = new long[LONGS];
    var seen = new Int2IntOpenHashMap(codes.length);
    for (long code : codes) {
      int key = CodedText.stem(code) == 0 ? (int) code : CodedText.stem(code);
      int bit = Math.floorMod(HashCommon.murmurHash3(key + seen.addTo(key, 1)), LONGS * Long.SIZE);
      bits[bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
    }
    return bits;
  }

  /** How many bits of the sketch that starts at {@code a[i]} the one at {@code b[j]} lacks. */
  static int lacking(long[] a, int i, long[] b, int j) {
    return Long.bitCount(a[i] & ~b[j])
        + Long.bitCount(a[i + 1] & ~b[j + 1])
        + Long.bitCount(a[i + 2] & ~b[j + 2])
        + Long.bitCount(a[i + 3] & ~b[j + 3]);
  }
}
