package org.paramine.smt.chart;

import org.jspecify.annotations.Nullable;

/** A translation of a span: a rule, and an item for each of its gaps. */
final class Item {
  final ScoredRule rule;
  final Site site;
  final Item[] tails;

  /** All that decides how the item scores inside a longer one. */
  final int[] state;

  final double score;

  /** The next of the worse items with the same state. Only lists of translations need them. */
  @Nullable Item alternative;

  Item(ScoredRule rule, Site site, Item[] tails, int[] state, double score) {
    this.rule = rule;
    this.site = site;
    this.tails = tails;
    this.state = state;
    this.score = score;
  }
}
