package org.paramine.metric.edit;

import org.jspecify.annotations.Nullable;

/**
 * TER's greedy search: move the block of words that lowers the edit distance most, until none does.
 * The limits and the order of ties are sacreBLEU's, because the count depends on them.
 */
public final class ShiftSearch {
  private static final int MAX_BLOCK_LENGTH = 10;
  private static final int MAX_DISTANCE = 50;
  private static final int MAX_CANDIDATES = 1000;

  private final int[] reference;
  private final int[] words;
  private int candidates;

  private ShiftSearch(int[] hypothesis, int[] reference) {
    this.words = hypothesis.clone();
    this.reference = reference;
  }

  /** Shifts plus the insertions, deletions and substitutions that remain after them. */
  public static int edits(int[] hypothesis, int[] reference) {
    return new ShiftSearch(hypothesis, reference).run();
  }

  private int run() {
    int shifts = 0;
    while (true) {
      Round round = new Round();
      Shift shift = round.bestShift();
      if (shift == null || candidates >= MAX_CANDIDATES) {
        return shifts + round.costs.distance();
      }
      int[] moved = shift.apply(words);
      System.arraycopy(moved, 0, words, shift.firstChanged(), moved.length);
      shifts++;
    }
  }

  /** The search for one shift. */
  private final class Round {
    private final BandedDistance costs = new BandedDistance(words, reference);
    private final EditPath path = costs.path();
    private @Nullable Shift best;
    private int bestGain;

    @Nullable Shift bestShift() {
      for (int start = 0; start < words.length && candidates < MAX_CANDIDATES; start++) {
        int end = Math.min(reference.length, start + MAX_DISTANCE + 1);
        for (int match = Math.max(0, start - MAX_DISTANCE); match < end; match++) {
          if (words[start] == reference[match]) {
            tryBlocks(start, match);
          }
        }
      }
      return best;
    }

    /** Tries each block that starts here and equals the reference from {@code match} on. */
    private void tryBlocks(int start, int match) {
      int longest =
          Math.min(MAX_BLOCK_LENGTH, Math.min(words.length - start, reference.length - match));
      int counterpart = path.boundary(match + 1) - 1;
      boolean blockHasError = false;
      boolean matchHasError = false;
      for (int i = 0; i < longest && words[start + i] == reference[match + i]; i++) {
        blockHasError |= !path.isHypothesisMatched(start + i);
        matchHasError |= !path.isReferenceMatched(match + i);
        boolean alreadyThere = counterpart >= start && counterpart <= start + i;
        if (blockHasError && matchHasError && !alreadyThere) {
          tryTargets(start, i + 1, match);
        }
      }
    }

    private void tryTargets(int start, int length, int match) {
      for (int j = match; j <= match + length; j++) {
        if (j > match && path.boundary(j) == path.boundary(j - 1)) {
          continue;
        }
        candidates++;
        Shift shift = new Shift(start, length, path.boundary(j));
        int gain = costs.distance() - costs.distanceWith(shift.firstChanged(), shift.apply(words));
        if (gain > bestGain || (gain == bestGain && best != null && shift.winsTieWith(best))) {
          best = shift;
          bestGain = gain;
        }
      }
    }
  }

  /** Moves a block to just before the word at {@code target}. */
  private record Shift(int start, int length, int target) {
    int firstChanged() {
      return Math.min(start, target);
    }

    /** The words that change, in their new order. */
    int[] apply(int[] words) {
      int end = start + length;
      if (target < start) {
        return swapped(words, target, start, end);
      }
      // A target within the block or at its end is counted with the block taken out.
      return swapped(
          words, start, end, target > end ? target : Math.min(words.length, target + length));
    }

    boolean winsTieWith(Shift other) {
      if (length != other.length) {
        return length > other.length;
      }
      return start != other.start ? start < other.start : target < other.target;
    }

    private static int[] swapped(int[] words, int from, int middle, int to) {
      int[] swapped = new int[to - from];
      System.arraycopy(words, middle, swapped, 0, to - middle);
      System.arraycopy(words, from, swapped, to - middle, middle - from);
      return swapped;
    }
  }
}
