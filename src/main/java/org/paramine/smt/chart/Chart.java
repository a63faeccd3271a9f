package org.paramine.smt.chart;

import java.util.List;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.SearchSettings;

/**
 * The search for one sentence's translations. The caller knows the grammar: it makes a node for
 * each span and label from edges that lead to earlier nodes. Nodes that it lets go of are freed.
 */
public final class Chart {
  private final RuleScorer rules;
  private final SentenceScorer scorer;
  private final SearchSettings settings;
  private final int count;

  /** {@code count} is the number of translations wanted. */
  public Chart(RuleScorer rules, SearchSettings settings, List<String> tokens, int count) {
    this.rules = rules;
    this.scorer = new SentenceScorer(rules, tokens);
    this.settings = settings;
    this.count = count;
  }

  /** The best items of some edges, of which at least one has a rule. */
  public ChartNode node(int start, int end, List<Edge> edges) {
    CubePruning search = new CubePruning(scorer, settings, count > 1);
    for (Edge edge : edges) {
      search.add(edge, Site.of(start, end, edge.tails()));
    }
    return new ChartNode(start, end, search.run());
  }

  /**
   * The start of the sentence, for a gap that comes first on both sides of its rule. Items that are
   * built on it know their left context, and so compete fairly and recombine more.
   */
  public ChartNode beginning() {
    Site nowhere = Site.of(0, 0, List.of());
    return new ChartNode(
        0,
        0,
        new Item(rules.score(ChartRule.joining(), 0), nowhere, new Item[0], rules.beginning(), 0));
  }

  /** The best translations that differ in their words, best first; at least one. */
  public List<Derivation> translations(ChartNode root) {
    return new BestTrees(scorer).of(root, count);
  }
}
