package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.paramine.metric.edit.Levenshtein;

/**
 * Finds the texts nearest to a query by edit distance over the longer one's length. Every text is
 * considered, but three ever dearer bounds (length, sketch, longest common subsequence) leave few
 * whose distance must be computed.
 */
final class FuzzyScan {
  static final int EXACT = 100;

  /** The cost of differing only in case, spacing or optional marks: less than that of any edit. */
  private static final double FORMATTING = 1e-9;

  /** The number of every token that the query lacks. */
  private static final int FOREIGN = 0;

  private final long fingerprint;
  private final long[] sketch;
  private final Long2IntOpenHashMap numbers;
  private final int[] query;

  /** For each token's number, a bit for each of its places in the query. */
  private final long[][] places;

  private final long[] unmatched;

  FuzzyScan(CodedText text) {
    long[] codes = text.codes();
    fingerprint = text.fingerprint();
    sketch = Sketch.of(codes);
    // A sparse table makes the commonest answer, that a token is foreign, take one probe.
    numbers = new Long2IntOpenHashMap(codes.length, 0.1f);
    query = new int[codes.length];
    unmatched = new long[codes.length / Long.SIZE + 1];
    places = new long[codes.length + 1][unmatched.length];
    for (int i = 0; i < codes.length; i++) {
      numbers.putIfAbsent(codes[i], i + 1);
      query[i] = numbers.get(codes[i]);
      places[query[i]][i / Long.SIZE] |= 1L << (i % Long.SIZE);
    }
  }

  /** A match is rounded down, so that only the same text has 100. */
  static int percent(double cost) {
    // The quotient may fall just short of a whole percentage that it equals.
    int rounded = (int) (EXACT * (1 - cost) + FORMATTING);
    return cost == 0 ? EXACT : Math.min(EXACT - 1, rounded);
  }

  List<Cheapest.Kept> nearest(SideFiles side, int minPercent, int limit) throws IOException {
    var best = new Cheapest(limit, (EXACT - minPercent) / (double) EXACT);
    int n = query.length;
    int shortest = Math.max(1, n * minPercent / EXACT);
    int longest = n * EXACT / minPercent;
    SideFiles.Cursor text = side.cursor();
    while (text.next()) {
      int m = text.length();
      if (shortest <= m && m <= longest) {
        int shared = Math.min(n - text.lacks(sketch), m - text.adds(sketch));
        if (best.admits(leastCost(shared, m))) {
          compare(text, best);
        }
      }
    }
    return best.inOrder();
  }

  private double leastCost(int shared, int length) {
    double longer = Math.max(query.length, length);
    return (longer - shared) / longer;
  }

  private void compare(SideFiles.Cursor text, Cheapest best) throws IOException {
    long[] codes = text.codes();
    int length = text.length();
    if (!best.admits(leastCost(commonSubsequence(codes, length), length)) || best.hasSeen(text)) {
      return;
    }
    int[] tokens = new int[length];
    Arrays.setAll(tokens, i -> numbers.get(codes[i]));
    if (Arrays.equals(tokens, query)) {
      best.offer(text, text.textFingerprint() == fingerprint ? 0 : FORMATTING);
    } else {
      best.offer(
          text, Levenshtein.distance(tokens, query) / (double) Math.max(query.length, length));
    }
  }

  /** The length of the longest common subsequence, by the bit-parallel method of Hyyrö (2004). */
  private int commonSubsequence(long[] codes, int length) {
    Arrays.fill(unmatched, -1);
    for (int j = 0; j < length; j++) {
      int token = numbers.get(codes[j]);
      if (token != FOREIGN) {
        long carry = 0;
        for (int k = 0; k < unmatched.length; k++) {
          long before = unmatched[k];
          long matches = before & places[token][k];
          long sum = before + matches + carry;
          carry = (matches | (before & ~sum)) >>> (Long.SIZE - 1);
          unmatched[k] = sum | (before & ~matches);
        }
      }
    }
    int common = 0;
    for (long bits : unmatched) {
      common += Long.bitCount(~bits);
    }
    return common;
  }
}
