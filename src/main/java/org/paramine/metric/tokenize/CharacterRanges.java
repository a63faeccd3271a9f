package org.paramine.metric.tokenize;

import java.util.function.IntPredicate;

/** A set of code points, written as hexadecimal ranges such as {@code 3001-3002 30FB}. */
final class CharacterRanges implements IntPredicate {
  private final int[] firsts;
  private final int[] lasts;

  CharacterRanges(String ascendingRanges) {
    String[] ranges = ascendingRanges.split(" ", -1);
    firsts = new int[ranges.length];
    lasts = new int[ranges.length];
    for (int i = 0; i < ranges.length; i++) {
      String[] ends = ranges[i].split("-", -1);
      firsts[i] = Integer.parseInt(ends[0], 16);
      lasts[i] = Integer.parseInt(ends[ends.length - 1], 16);
    }
  }

  @Override
  public boolean test(int c) {
    for (int i = 0; i < firsts.length && firsts[i] <= c; i++) {
      if (c <= lasts[i]) {
        return true;
      }
    }
    return false;
  }
}
