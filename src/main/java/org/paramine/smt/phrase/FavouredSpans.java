package org.paramine.smt.phrase;

/** The source phrases whose pairs count twice in a table's probabilities. Ends are exclusive. */
@FunctionalInterface
public interface FavouredSpans {
  FavouredSpans NONE = (sentence, start, end) -> false;

  boolean contains(int sentence, int start, int end);
}
