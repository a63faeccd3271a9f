package org.paramine.smt.preorder.btg;

import java.util.Arrays;

/**
 * Hashes what can be seen of a node in one sentence. No feature looks at more than two of a node's
 * three boundaries, so a sentence has only quadratically many. Stored weights mean nothing under
 * other features: a change here is a new version of the model file. Not thread-safe.
 */
final class Features {
  /** What a group of features describes. Each takes two positions. */
  enum Part {
    /** The words around a cut; both positions are the cut. */
    CUT,
    /** The span that a node cuts. */
    WHOLE,
    /** Its first half. */
    LEFT,
    /** Its second half. */
    RIGHT,
    /** A word of the first half and one of the second, which pass each other in a swap. */
    PAIR
  }

  private static final int MAX_FEATURES = 128;

  /** What is seen in the margins before and after the sentence. */
  private static final int OUTSIDE = -2;

  private static final int MARGIN = 2;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final int[][] views;
  private final int[] words;
  private final int[] coarsest;
  private final int length;
  private final int mask;
  private final int[] slots = new int[MAX_FEATURES];
  private int size;
  private int group;

  /** {@code tableSize} is a power of two. */
  Features(int[][] rows, int tableSize) {
    length = rows[0].length;
    views = new int[rows.length][length + 2 * MARGIN];
    for (int view = 0; view < rows.length; view++) {
      Arrays.fill(views[view], OUTSIDE);
      System.arraycopy(rows[view], 0, views[view], MARGIN, length);
    }
    words = views[0];
    coarsest = views[rows.length - 1];
    mask = tableSize - 2;
  }

  int length() {
    return length;
  }

  /** Finds the features of a part, and returns how many there are. */
  int find(Part part, int from, int to) {
    size = 0;
    group = part.name().hashCode() * MAX_FEATURES;
    int start = from + MARGIN;
    int end = to + MARGIN;
    switch (part) {
      case CUT -> cut(start);
      case WHOLE -> whole(start, end);
      case LEFT -> half(start, end, end, end - 1, start);
      case RIGHT -> half(start, end, start - 1, start, end - 1);
      case PAIR -> pair(start, end);
    }
    return size;
  }

  /** Where a feature's weight for keeping the order is; that for swapping comes next. */
  int slot(int feature) {
    return slots[feature];
  }

  private void cut(int at) {
    for (int[] x : views) {
      add(x[at - 1], 0, 0);
      add(x[at], 0, 0);
      add(x[at - 1], x[at], 0);
      add(x[at - 2], x[at - 1], 0);
      add(x[at], x[at + 1], 0);
      add(x[at - 2], x[at - 1], x[at]);
      add(x[at - 1], x[at], x[at + 1]);
    }
    addMixed(at - 1, at);
  }

  private void whole(int start, int end) {
    int width = bucket(end - start);
    add(width, 0, 0);
    for (int[] x : views) {
      add(x[start], 0, 0);
      add(x[end - 1], 0, 0);
      add(x[start], x[end - 1], 0);
      add(x[start - 1], x[start], 0);
      add(x[end - 1], x[end], 0);
      add(x[start], x[start + 1], 0);
    }
    add(coarsest[start - 1], coarsest[end], width);
    addMixed(start, end - 1);
  }

  /** Of a half's words, {@code near} touches the cut; {@code across} is the word beyond the cut. */
  private void half(int start, int end, int across, int near, int far) {
    int width = bucket(end - start);
    add(width, 0, 0);
    for (int[] x : views) {
      add(x[far], x[near], 0);
      add(x[far], x[across], 0);
      add(x[far], x[near], x[across]);
      add(x[near], width, 0);
      add(x[across], width, 0);
    }
    add(coarsest[far], coarsest[far + Integer.signum(far - near)], coarsest[across]);
    addMixed(far, across);
  }

  private void pair(int first, int second) {
    int distance = bucket(second - first);
    for (int[] x : views) {
      add(x[first], x[second], 0);
    }
    addMixed(first, second);
    int[] x = coarsest;
    add(x[first], x[second], distance);
    add(x[first - 1], x[first], x[second]);
    add(x[first], x[first + 1], x[second]);
    add(x[first], x[second - 1], x[second]);
    add(x[first], x[second], x[second + 1]);
    add(words[first], distance, 0);
    add(words[second], distance, 0);
  }

  private void addMixed(int first, int second) {
    add(words[first], coarsest[second], 0);
    add(coarsest[first], words[second], 0);
  }

  /** A feature's place in the list tells its template. */
  private void add(int a, int b, int c) {
    long hash = (((group + size + 1) * GOLDEN_RATIO + a) * GOLDEN_RATIO + b) * GOLDEN_RATIO + c;
    hash = (hash ^ (hash >>> Integer.SIZE)) * GOLDEN_RATIO;
    slots[size++] = (int) (hash >>> Integer.SIZE) & mask;
  }

  /** Small widths as they are, and larger ones by their power of two. */
  private static int bucket(int width) {
    return width < 4 ? width : Integer.highestOneBit(width);
  }
}
