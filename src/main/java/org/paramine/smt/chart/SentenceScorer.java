package org.paramine.smt.chart;

import java.util.List;
import org.paramine.smt.feature.Scores;

/** Runs all features on the items of one sentence. */
final class SentenceScorer {
  private final RuleScorer rules;
  private final SpanFeature.InSentence[] features;
  private final int[] offsets;
  private final Scores scores;

  SentenceScorer(RuleScorer rules, List<String> tokens) {
    this.rules = rules;
    features =
        rules.spanFeatures().stream()
            .map(placed -> placed.feature().in(tokens))
            .toArray(SpanFeature.InSentence[]::new);
    offsets = rules.spanFeatures().stream().mapToInt(RuleScorer.Placed::offset).toArray();
    scores = rules.newScores(null);
  }

  /** A rule's score at a site, whatever fills its gaps. */
  double score(ScoredRule rule, Site site) {
    addSpanValues(rule.rule, site, scores);
    return rule.score + scores.takeTotal();
  }

  /** {@code ruleScore} is what {@link #score} gave. */
  Item item(ScoredRule rule, Site site, double ruleScore, Item[] tails) {
    int[] state = rules.join(rule, tails, scores);
    double score = ruleScore + scores.takeTotal();
    for (Item tail : tails) {
      score += tail.score;
    }
    return new Item(rule, site, tails, state, score);
  }

  /** An item's score as a whole sentence. */
  double finished(Item item) {
    rules.finish(item.state, scores);
    return item.score + scores.takeTotal();
  }

  /** The values that {@link #finished} adds. */
  double[] finishingValues(Item item) {
    double[] values = new double[rules.dimensions()];
    rules.finish(item.state, rules.newScores(values));
    return values;
  }

  /** The values that an item adds to those of its tails. */
  double[] values(Item item) {
    double[] values = new double[rules.dimensions()];
    if (item.site.start() < item.site.end()) {
      Scores recorded = rules.newScores(values);
      rules.join(rules.score(item.rule.rule, 0, recorded), item.tails, recorded);
      addSpanValues(item.rule.rule, item.site, recorded);
    }
    return values;
  }

  private void addSpanValues(ChartRule rule, Site site, Scores receiver) {
    for (int i = 0; i < features.length; i++) {
      features[i].score(rule, site, receiver.at(offsets[i]));
    }
  }
}
