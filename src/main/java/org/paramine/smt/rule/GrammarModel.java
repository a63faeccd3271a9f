package org.paramine.smt.rule;

import java.util.List;
import org.paramine.smt.chart.ChartFeatures;
import org.paramine.smt.chart.RuleScorer;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;

/** A grammar and its features. A search's distortion limit is the longest span of a rule. */
public record GrammarModel(Grammar grammar, ChartFeatures features) implements Model {
  /** Wider searches take several times as long, and translate no better. */
  private static final int POP_LIMIT = 40;

  private static final int STACK_SIZE = 20;
  private static final double BEAM = 5;

  @Override
  public FeatureLayout layout() {
    return features.layout();
  }

  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    RuleScorer scorer = new RuleScorer(features, weights);
    return (sentence, count) -> translate(sentence, Spans.ALL, scorer, search, count);
  }

  /** For a model that knows more of each sentence than its words. */
  public List<Derivation> translate(
      Sentence sentence, Spans spans, RuleScorer scorer, SearchSettings search, int count) {
    return new SpanParser(grammar, scorer, search, sentence, spans, count).parse();
  }

  @Override
  public SearchSettings search(int distortionLimit) {
    return new SearchSettings(
        distortionLimit, POP_LIMIT, STACK_SIZE, BEAM, SearchSettings.TABLE_LIMIT);
  }
}
