package org.paramine.syntax.clause;

/** A finite clause with the word that introduces it: tokens {@code start} to {@code end - 1}. */
public record Clause(int start, int end) {}
