package org.paramine.mine.fragment;

/** The words from {@code start} up to, but not including, {@code end}. */
record Span(int start, int end) {
  int size() {
    return end - start;
  }

  boolean contains(int word) {
    return start <= word && word < end;
  }

  boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }
}
