package org.paramine.report.analysis;

import java.util.Arrays;

/** Whole numbers cut into consecutive ranges, of which the last is open. */
final class Ranges {
  private final int[] starts;

  Ranges(int... ascendingStarts) {
    starts = ascendingStarts;
  }

  int count() {
    return starts.length;
  }

  /** A value below the first start falls into the first range. */
  int indexOf(int value) {
    int found = Arrays.binarySearch(starts, value);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  String label(int index) {
    if (index == starts.length - 1) {
      return starts[index] + "+";
    }
    int last = starts[index + 1] - 1;
    return last == starts[index] ? "" + last : starts[index] + "–" + last;
  }
}
