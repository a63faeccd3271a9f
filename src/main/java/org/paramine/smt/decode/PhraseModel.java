package org.paramine.smt.decode;

import java.util.List;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;
import org.paramine.smt.phrase.PhraseTable;

/**
 * What a phrase-based system knows, apart from its weights.
 *
 * @param unknownWordScore added for each word that is copied because the table lacks it; not tuned
 */
public record PhraseModel(PhraseTable table, List<Feature> features, double unknownWordScore)
    implements Model {
  /** Moses's value: so low that a word is copied only if no phrase covers it. */
  public static final double UNKNOWN_WORD_SCORE = -100;

  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    return new PhraseDecoder(this, weights, search);
  }

  @Override
  public FeatureLayout layout() {
    return new FeatureLayout(features.stream().map(Feature::group).toList());
  }
}
