package org.paramine.smt.system;

import org.paramine.metric.Metric;
import org.paramine.metric.Metrics;
import org.paramine.smt.decode.PhraseModel;
import org.paramine.smt.decode.SearchSettings;
import org.paramine.smt.model.Weights;
import org.paramine.text.Language;
import org.paramine.text.token.Preparation;

/**
 * A system that is ready to run, wherever it was stored.
 *
 * @param tokenized whether it takes and gives tokens, rather than raw text
 */
record TranslationSystem(
    PhraseModel model,
    Weights weights,
    Weights untuned,
    SearchSettings search,
    Preparation source,
    Preparation target,
    Language targetLanguage,
    boolean tokenized) {
  /** A metric that suits this system's output. */
  Metric metric(String name) {
    return tokenized
        ? Metrics.namedForTokens(name, targetLanguage)
        : Metrics.named(name, targetLanguage);
  }
}
