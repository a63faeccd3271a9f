package org.paramine.smt.decode;

import java.util.List;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.model.Weights;

/** Builds translations from left to right out of phrase pairs. */
final class PhraseDecoder implements Decoder {
  private final Scorer scorer;
  private final OptionSource options;
  private final SearchSettings settings;

  PhraseDecoder(PhraseModel model, Weights weights, SearchSettings settings) {
    this.scorer = new Scorer(model.features(), weights);
    this.options = new OptionSource(model, scorer, settings.tableLimit());
    this.settings = settings;
  }

  @Override
  public List<Derivation> translate(Sentence sentence, int count) {
    Barriers barriers = new Barriers(sentence, settings.distortionLimit());
    Hypothesis goal =
        new Search(options.options(sentence), barriers, scorer, settings, count > 1).run();
    return BestPaths.of(goal, count, scorer);
  }
}
