package org.paramine.smt.tree;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.paramine.smt.chart.ChartFeatures;
import org.paramine.smt.chart.RuleScorer;
import org.paramine.smt.chart.SpanFeature;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;
import org.paramine.smt.rule.GrammarModel;

/**
 * Translates a tree from its leaves up (Liu, Liu and Lin 2006), over all its binarisations (Mi,
 * Huang and Liu 2008). A rule is a tree fragment, known by its root and its leaves, which are words
 * and up to two open nodes. It is drawn from the corpus when needed, and judged by its uses with
 * the same labels, backed off to all uses of its words.
 */
public final class TreeModel implements Model {
  private final GrammarModel rules;
  private final JoinModel joins;
  private final Function<Sentence, Forest> parser;

  /** {@code lexical} holds the rules with words, as labelled by the treebank. */
  public TreeModel(GrammarModel lexical, Treebank treebank, Function<Sentence, Forest> parser) {
    this.rules = new GrammarModel(new TreeGrammar(lexical.grammar()), lexical.features());
    this.joins = treebank.joins;
    this.parser = parser;
  }

  @Override
  public FeatureLayout layout() {
    return features(Forest.EMPTY).layout();
  }

  @Override
  public SearchSettings search(int distortionLimit) {
    return rules.search(distortionLimit);
  }

  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    return (sentence, count) -> {
      Forest forest = sentence.tokens().isEmpty() ? Forest.EMPTY : parser.apply(sentence);
      RuleScorer scorer = new RuleScorer(features(forest), weights);
      return rules.translate(sentence, forest::isNode, scorer, search, count);
    };
  }

  private ChartFeatures features(Forest forest) {
    List<SpanFeature> all =
        Stream.concat(
                rules.features().spanFeatures().stream(), Stream.of(new TreeScores(forest, joins)))
            .toList();
    return new ChartFeatures(rules.features().features(), all);
  }
}
