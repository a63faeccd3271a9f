package org.paramine.smt.engine;

import java.util.List;

/** Translates tokenised sentences with one model under one set of weights. Thread-safe. */
@FunctionalInterface
public interface Decoder {
  /** Up to {@code count} translations that differ in their words, best first; at least one. */
  List<Derivation> translate(Sentence sentence, int count);
}
