package org.paramine.ebmt;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.paramine.ebmt.match.TargetRun;
import org.paramine.text.Vocabulary;

/**
 * The runs of target words in the matches of one sentence, with the part of the input that each
 * match covers. A run is packed into a long, its last word lowest.
 */
final class OverlapTable {
  static final int WORD_BITS = Long.SIZE / TargetRun.MAX_LENGTH;

  private static final int LARGEST_CODE = (1 << WORD_BITS) - 1;

  /** Runs are kept by blocks of so many input words, so that a long line is no slower a word. */
  private static final int BLOCK = 64;

  private final Vocabulary words = new Vocabulary();
  private final Long2ObjectMap<List<Support>> supports = new Long2ObjectOpenHashMap<>();

  /**
   * A match of input words {@code start} to {@code end} (exclusive) that has a run.
   *
   * @param share of its examples that have the run
   * @param closeness of the closest of them to the input
   */
  record Support(int start, int end, double share, double closeness) {
    boolean overlaps(int otherStart, int otherEnd) {
      return start < otherEnd && otherStart < end;
    }

    boolean outdoes(Support other) {
      return start <= other.start
          && end >= other.end
          && share >= other.share
          && closeness >= other.closeness;
    }
  }

  void add(List<String> run, Support support) {
    if (run.size() > TargetRun.MAX_LENGTH) {
      return;
    }
    long packed = 0;
    for (String word : run) {
      packed = packed << WORD_BITS | code(word);
    }
    for (int block = support.start / BLOCK; block <= (support.end - 1) / BLOCK; block++) {
      List<Support> known =
          supports.computeIfAbsent(key(packed, block), unused -> new ArrayList<>(2));
      if (!isOutdone(support, known)) {
        known.removeIf(support::outdoes);
        known.add(support);
      }
    }
  }

  private static boolean isOutdone(Support support, List<Support> known) {
    for (Support other : known) {
      if (other.outdoes(support)) {
        return true;
      }
    }
    return false;
  }

  /** Never zero, which stands for no word. */
  int code(String word) {
    return 1 + words.intern(word) % LARGEST_CODE;
  }

  /** The matches near an input position that have a run. */
  List<Support> near(int position, long run) {
    return supports.getOrDefault(key(run, position / BLOCK), List.of());
  }

  private static long key(long run, int block) {
    return HashCommon.murmurHash3(run) + block;
  }
}
