package org.paramine.smt.rule;

/** The spans of a sentence that rules may translate. Every single word must be one. */
@FunctionalInterface
public interface Spans {
  Spans ALL = (start, end) -> true;

  boolean allows(int start, int end);
}
