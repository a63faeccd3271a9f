package org.paramine.smt.tune;

/**
 * Finds which of many lines is highest as x runs over all numbers. It works like quickhull, so the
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

  /** Reports the corners, and returns the line that is highest before the first. */
  int trace() {
    int falling = 0;
    int rising = 0;
    for (int line = 0; line < intercepts.length; line++) {
      contenders[line] = line;
      float slope = slopes[line];
      if (slope <= slopes[falling]
          && (slope < slopes[falling] || intercepts[line] > intercepts[falling])) {
        falling = line;
      }
      if (slope >= slopes[rising]
          && (slope > slopes[rising] || intercepts[line] > intercepts[rising])) {
        rising = line;
      }
    }
    if (falling != rising) {
      trace(falling, rising, 0, intercepts.length);
    }
    return falling;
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
