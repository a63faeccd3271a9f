package org.paramine.mine.fragment;

/** Two sentences that may share a stretch. */
public record TextPair(String source, String target) {}
