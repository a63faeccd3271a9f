package org.paramine.align.sentence;

/** Two documents that may translate each other. */
public record PassagePair(Passage source, Passage target) {}
