package org.paramine.smt.decode;

import java.util.List;
import org.paramine.smt.model.Weights;

/** Translates tokenised sentences with one model under one set of weights. Thread-safe. */
public final class Decoder {
  private final Scorer scorer;
  private final OptionSource options;
  private final SearchSettings settings;

  public Decoder(PhraseModel model, Weights weights, SearchSettings settings) {
    this.scorer = new Scorer(model.features(), weights);
    this.options = new OptionSource(model, scorer, settings.tableLimit());
    this.settings = settings;
  }

  /** Up to {@code count} translations that differ in their words, best first; at least one. */
  public List<Derivation> translate(Sentence sentence, int count) {
    Hypothesis goal = new Search(options.options(sentence), scorer, settings, count > 1).run();
    return BestPaths.of(goal, count, scorer);
  }
}
