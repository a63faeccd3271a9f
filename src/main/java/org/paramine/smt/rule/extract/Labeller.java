package org.paramine.smt.rule.extract;

/** Sorts the uses of rules in a corpus by what else is known of its sentences, such as trees. */
@FunctionalInterface
public interface Labeller {
  /** The label of a use that is not counted. */
  int NONE = 0;

  Labeller UNLABELLED = (sentence, bounds) -> NONE;

  /** {@code bounds} are the start and end in the sentence of the rule, then of each gap. */
  int label(int sentence, int[] bounds);
}
