package org.paramine.smt.chart;

/** The best translations of a span that can stand in for one another. */
public final class ChartNode {
  private final int start;
  private final int end;

  /** Best first; at least one. */
  final Item[] items;

  ChartNode(int start, int end, Item... items) {
    this.start = start;
    this.end = end;
    this.items = items;
  }

  public int start() {
    return start;
  }

  /** Exclusive. */
  public int end() {
    return end;
  }

  /** The score of the best translation. */
  public double score() {
    return items[0].score;
  }
}
