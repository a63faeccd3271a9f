package org.paramine.smt.preorder;

import java.util.List;
import org.paramine.smt.engine.Sentence;

/** Proposes orders for the tokens of a sentence. Thread-safe. */
public interface Preorderer {
  /** An order, and how far it is behind the best one: zero or less. */
  record Proposal(Order order, double score) {}

  /** Up to {@code count} different orders, best first; at least one. */
  List<Proposal> propose(Sentence sentence, int count);

  default Order best(Sentence sentence) {
    return propose(sentence, 1).get(0).order();
  }
}
