package org.paramine.smt.phrase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paramine.align.word.Links;

/** Where a phrase pair stands in the corpus. Ends are exclusive. It packs into one long. */
record Occurrence(int sentence, int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
  static final int MAX_SENTENCE_LENGTH = 0xFFF;
  static final int MAX_PHRASE_LENGTH = 0xF;

  static Occurrence unpack(long packed) {
    int source = (int) packed >>> 16;
    int target = (int) packed & 0xFFFF;
    return new Occurrence(
        (int) (packed >>> 32), source >>> 4, end(source), target >>> 4, end(target));
  }

  private static int end(int span) {
    return (span >>> 4) + (span & MAX_PHRASE_LENGTH);
  }

  long pack() {
    return (long) sentence << 32
        | span(sourceStart, sourceEnd) << 16
        | span(targetStart, targetEnd);
  }

  private static long span(int start, int end) {
    return (long) start << 4 | (end - start);
  }

  /** The sentence's links that lie in this pair, counted from the pair's start. */
  Links linksWithin(Links links) {
    IntArrayList within = new IntArrayList();
    for (int k = 0; k < links.size() && links.source(k) < sourceEnd; k++) {
      int target = links.target(k);
      if (links.source(k) >= sourceStart && target >= targetStart && target < targetEnd) {
        within.add(links.source(k) - sourceStart);
        within.add(target - targetStart);
      }
    }
    return Links.of(within.toIntArray());
  }

  /** Judged by the links at the pair's corners, as in Moses's word-based model. */
  Orientation orientationBefore(Links links) {
    int previous = targetStart - 1;
    if (previous < 0) {
      return sourceStart == 0 ? Orientation.MONOTONE : Orientation.DISCONTINUOUS;
    }
    return orientation(
        sourceStart > 0 && links.contains(sourceStart - 1, previous),
        links.contains(sourceEnd, previous));
  }

  Orientation orientationAfter(Links links, int sourceLength, int targetLength) {
    if (targetEnd == targetLength) {
      return sourceEnd == sourceLength ? Orientation.MONOTONE : Orientation.DISCONTINUOUS;
    }
    return orientation(
        links.contains(sourceEnd, targetEnd),
        sourceStart > 0 && links.contains(sourceStart - 1, targetEnd));
  }

  /**
   * Like the two above, but looks past unlinked words: the decoder takes those into a neighbouring
   * phrase, so they are no break in the order.
   */
  Orientation linkedOrientation(Links links, boolean before) {
    int left = -1;
    int right = Integer.MAX_VALUE;
    int neighbour = -1;
    for (int k = 0; k < links.size(); k++) {
      int source = links.source(k);
      int target = links.target(k);
      left = source < sourceStart ? source : left;
      right = source >= sourceEnd ? Math.min(right, source) : right;
      if (before
          ? target < targetStart && target > neighbour
          : target >= targetEnd && (neighbour < 0 || target < neighbour)) {
        neighbour = target;
      }
    }
    boolean hasLeft = left >= 0;
    boolean hasRight = right < Integer.MAX_VALUE;
    if (neighbour < 0) {
      return orientation(before ? !hasLeft : !hasRight, false);
    }
    boolean toLeft = hasLeft && links.contains(left, neighbour);
    boolean toRight = hasRight && links.contains(right, neighbour);
    return before ? orientation(toLeft, toRight) : orientation(toRight, toLeft);
  }

  private static Orientation orientation(boolean inOrder, boolean swapped) {
    if (inOrder == swapped) {
      return Orientation.DISCONTINUOUS;
    }
    return inOrder ? Orientation.MONOTONE : Orientation.SWAP;
  }
}
