package org.paramine.smt.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.chart.ChartNode;
import org.paramine.smt.chart.ChartRule;
import org.paramine.smt.chart.Site;
import org.paramine.smt.chart.SpanFeature;
import org.paramine.smt.feature.Scores;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.rule.extract.CorpusGrammar;

/** How well a rule fits the part of one sentence's tree where it is used. */
record TreeScores(Forest forest, JoinModel joins) implements SpanFeature {
  /** How much likelier the labels make a rule's target than its words alone do, as a logarithm. */
  private static final int LABELS = 0;

  /** Whether the rule was never seen with these labels. */
  private static final int UNSEEN = 1;

  /** The log probability of a rule without words, and whether it swaps its nodes. */
  private static final int JOIN = 2;

  private static final int INVERTED = 3;
  private static final int GLUE = 4;

  /** Whether the rule's root is a node that only binarisation made. */
  private static final int VIRTUAL = 5;

  static final FeatureGroup GROUP = new FeatureGroup("Tree0", 6);

  /** How many uses with these labels weigh as much as all uses of the words. */
  private static final double PRIOR_USES = 10;

  @Override
  public FeatureGroup group() {
    return GROUP;
  }

  @Override
  public InSentence in(List<String> tokens) {
    return new InSentence() {
      // The rules of a site come one after another, and share its labels.
      private @Nullable Site labelled;
      private int labels;

      @Override
      public void score(ChartRule rule, Site site, Scores scores) {
        if (rule.pair().count() == 0) {
          scores.add(GLUE, site.tails().isEmpty() ? 0 : 1);
          return;
        }
        scores.add(VIRTUAL, forest.isConstituent(site.start(), site.end()) ? 0 : 1);
        if (site.words().length == 0) {
          scoreJoin(rule, site, tokens, scores);
          return;
        }
        if (!site.equals(labelled)) {
          labelled = site;
          labels = forest.fragment(bounds(site));
        }
        scoreLabels(rule, labels, scores);
      }
    };
  }

  private void scoreJoin(ChartRule rule, Site site, List<String> tokens, Scores scores) {
    boolean isStraight = rule.target()[0] == 0;
    int middle = site.tails().get(0).end();
    float[] odds = joins.probabilities(forest, tokens, site.start(), middle, site.end());
    scores.add(JOIN, Math.log(odds[isStraight ? JoinModel.STRAIGHT : JoinModel.INVERTED]));
    scores.add(INVERTED, isStraight ? 0 : 1);
  }

  private static void scoreLabels(ChartRule rule, int labels, Scores scores) {
    int uses = rule.labels().own().get(labels);
    double prior = rule.pair().scores()[CorpusGrammar.TARGET_GIVEN_SOURCE];
    double probability =
        (uses + PRIOR_USES * prior) / (rule.labels().ofSourceSide().get(labels) + PRIOR_USES);
    scores.add(LABELS, Math.log(probability / prior));
    scores.add(UNSEEN, uses == 0 ? 1 : 0);
  }

  private static int[] bounds(Site site) {
    int[] bounds = new int[2 + 2 * site.tails().size()];
    int next = 0;
    bounds[next++] = site.start();
    bounds[next++] = site.end();
    for (ChartNode tail : site.tails()) {
      bounds[next++] = tail.start();
      bounds[next++] = tail.end();
    }
    return bounds;
  }
}
