package org.paramine.smt.tune;

import java.util.Arrays;

/**
 * Finds which of many lines is highest as x runs over an interval. It works like quickhull, so the
 * lines need no sorting: few are ever on top, and most drop out in the first pass.
 */
final class Envelope {
  /** Told, in rising order of x, where one line takes over from another. */
  interface Corners {
    void add(double x, int before, int after);
  }

  private final float[] intercepts;
  private final float[] slopes;
  private final int[] contenders;
  private final Corners corners;

  /** {@code scratch} must have a place for each line; {@code slopes} may be longer than needed. */
  Envelope(float[] intercepts, float[] slopes, int[] scratch, Corners corners) {
    this.intercepts = intercepts;
    this.slopes = slopes;
    this.contenders = scratch;
    this.corners = corners;
  }

  /** Reports the corners between two values of x, and returns the line that is highest at first. */
  int trace(float low, float high) {
    int first = highestAt(low);
    int last = highestAt(high);
    if (slopes[first] < slopes[last]) {
      Arrays.setAll(contenders, line -> line);
      trace(first, last, 0, intercepts.length);
    }
    return first;
  }

  private int highestAt(float x) {
    int top = 0;
    float highest = Float.NEGATIVE_INFINITY;
    for (int line = 0; line < intercepts.length; line++) {
      float height = intercepts[line] + x * slopes[line];
      if (height > highest) {
        highest = height;
        top = line;
      }
    }
    return top;
  }

  /** Only a line that passes above the crossing of two lines on top can come between them. */
  private void trace(int left, int right, int from, int to) {
    double x =
        ((double) intercepts[left] - intercepts[right]) / ((double) slopes[right] - slopes[left]);
    double crossing = intercepts[left] + x * slopes[left];
    double highest = crossing;
    int top = -1;
    int end = from;
    for (int i = from; i < to; i++) {
      int line = contenders[i];
      double height = intercepts[line] + x * slopes[line];
      if (height > crossing && slopes[line] > slopes[left] && slopes[line] < slopes[right]) {
        contenders[end++] = line;
        if (height > highest) {
          highest = height;
          top = line;
        }
      }
    }
    if (top < 0) {
      corners.add(x, left, right);
      return;
    }
    int middle = partition(from, end, slopes[top]);
    trace(left, top, from, middle);
    trace(top, right, middle, end);
  }

  /** Moves the lines with a smaller slope to the front, and returns where they end. */
  private int partition(int from, int to, float slope) {
    int middle = from;
    for (int i = from; i < to; i++) {
      int line = contenders[i];
      if (slopes[line] < slope) {
        contenders[i] = contenders[middle];
        contenders[middle++] = line;
      }
    }
    return middle;
  }
}
