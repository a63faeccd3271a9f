package org.paramine.smt.engine;

import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;

/** What a system of any kind knows, apart from its weights. */
public interface Model {
  FeatureLayout layout();

  Decoder decoder(Weights weights, SearchSettings search);

  /** The width of search that suits this model. */
  default SearchSettings search(int distortionLimit) {
    return SearchSettings.of(distortionLimit);
  }
}
