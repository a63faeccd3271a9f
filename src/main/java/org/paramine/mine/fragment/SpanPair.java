package org.paramine.mine.fragment;

/** A span of each sentence, and how surely they translate each other. */
record SpanPair(Span source, Span target, double score) {
  boolean overlaps(SpanPair other) {
    return source.overlaps(other.source) || target.overlaps(other.target);
  }
}
