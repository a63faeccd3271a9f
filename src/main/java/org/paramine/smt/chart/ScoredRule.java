package org.paramine.smt.chart;

/** A rule with all the work done that needs no context. */
public final class ScoredRule {
  final ChartRule rule;

  /** Includes the language models' scores for each run of target words on its own. */
  final double score;

  /** The rule's target, with one {@link ChartRule#WORD} for each run of words. */
  final int[] parts;

  /** The language models' state for each run. */
  final int[][] runs;

  ScoredRule(ChartRule rule, double score, int[] parts, int[][] runs) {
    this.rule = rule;
    this.score = score;
    this.parts = parts;
    this.runs = runs;
  }
}
