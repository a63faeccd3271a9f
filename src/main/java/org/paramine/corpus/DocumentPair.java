package org.paramine.corpus;

/** The addresses of two documents that belong together, with a score from 0 to 1. */
public record DocumentPair(String source, String target, double score) {}
