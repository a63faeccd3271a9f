package org.paramine.smt.factor;

import java.util.List;
import java.util.function.Function;

/** A trained {@link FactorStep.Mapping}. Phrases are lists of bundles. Thread-safe. */
interface Mapper {
  /** The probability of what a step has never seen. */
  float UNSEEN = 1e-3f;

  /** Gives the drafts of a source phrase's translation this step's factors, in every likely way. */
  List<Draft> expand(List<String> source, List<Draft> drafts);

  /** Gives this step's probabilities for any whole translation of a source phrase. */
  Function<List<String>, float[]> scorer(List<String> source);
}
