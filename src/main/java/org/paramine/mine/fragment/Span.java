package org.paramine.mine.fragment;

/** The words from {@code start} up to, but not including, {@code end}. */
record Span(int start, int end) {
  int size() {
    return end - start;
  }

  boolean contains(int word) {
    return start <= word && word < end;
  }

  /** The smallest span that holds both. */
  Span joinedWith(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }

  /** The number of words between the two; negative if they overlap. */
  int gapTo(Span other) {
    return Math.max(start, other.start) - Math.min(end, other.end);
  }

  boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }
}
