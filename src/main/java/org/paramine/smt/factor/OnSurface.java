package org.paramine.smt.factor;

import org.paramine.smt.factor.word.Factors;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/** Shows a feature of the phrase-based system only the surfaces of a pair of bundles. */
record OnSurface(Feature.Contextual feature) implements Feature.Contextual {
  @Override
  public FeatureGroup group() {
    return feature.group();
  }

  @Override
  public long initialState() {
    return feature.initialState();
  }

  @Override
  public Feature.Prepared prepare(PhrasePair pair) {
    return feature.prepare(
        new PhrasePair(
            Factors.SURFACE.keys(pair.source()),
            Factors.SURFACE.keys(pair.target()),
            pair.links(),
            pair.count(),
            pair.scores(),
            pair.orientations()));
  }
}
