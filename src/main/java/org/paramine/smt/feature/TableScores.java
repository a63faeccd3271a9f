package org.paramine.smt.feature;

import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/** The logarithms of a phrase table's scores. */
public record TableScores(FeatureGroup group) implements Feature.Local {
  @Override
  public void score(PhrasePair pair, Scores scores) {
    float[] probabilities = pair.scores();
    for (int i = 0; i < probabilities.length; i++) {
      scores.add(i, Scores.log(probabilities[i]));
    }
  }
}
