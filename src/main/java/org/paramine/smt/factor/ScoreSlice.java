package org.paramine.smt.factor;

import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.Scores;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/** The logarithms of a pair's scores from {@code first} on, as many as the group has. */
record ScoreSlice(FeatureGroup group, int first) implements Feature.Local {
  @Override
  public void score(PhrasePair pair, Scores scores) {
    for (int i = 0; i < group.size() && first + i < pair.scores().length; i++) {
      scores.add(i, Math.log(Math.max(Float.MIN_NORMAL, pair.scores()[first + i])));
    }
  }
}
