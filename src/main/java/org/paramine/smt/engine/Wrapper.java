package org.paramine.smt.engine;

import org.paramine.smt.model.FeatureLayout;

/** A model that prepares the sentences of another, or reworks its translations. */
public interface Wrapper extends Model {
  Model inner();

  @Override
  default FeatureLayout layout() {
    return inner().layout();
  }

  @Override
  default SearchSettings search(int distortionLimit) {
    return inner().search(distortionLimit);
  }
}
