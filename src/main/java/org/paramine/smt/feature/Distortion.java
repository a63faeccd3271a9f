package org.paramine.smt.feature;

import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/** Minus the number of source words jumped between phrases. */
public record Distortion(String name) implements Feature.Contextual, Feature.Prepared {
  @Override
  public FeatureGroup group() {
    return new FeatureGroup(name, 1);
  }

  @Override
  public long initialState() {
    return 0;
  }

  @Override
  public Feature.Prepared prepare(PhrasePair pair) {
    return this;
  }

  @Override
  public void estimate(Scores scores) {
    // A pair alone says nothing about jumps.
  }

  @Override
  public long apply(long state, Placement placement, Scores scores) {
    scores.add(0, -Math.abs(placement.start() - placement.previousEnd()));
    return placement.end();
  }
}
