package org.paramine.smt.decode;

import java.util.List;
import org.paramine.smt.feature.Coverage;
import org.paramine.smt.feature.Placement;

/**
 * The extensions of hypotheses that stand at one place by the options of one span. Both are sorted,
 * so the best extensions lie near the first corner.
 */
final class Grid {
  final List<Hypothesis> hypotheses;
  final Option[] options;
  final Placement placement;
  final Coverage after;
  final double future;
  private final double jumpScore;

  /** One extension, waiting to be scored. */
  record Cell(Grid grid, int hypothesis, int option, double priority) implements Comparable<Cell> {
    @Override
    public int compareTo(Cell other) {
      return priority > other.priority ? -1 : priority < other.priority ? 1 : 0;
    }
  }

  Grid(
      List<Hypothesis> hypotheses,
      Option[] options,
      Placement placement,
      Coverage after,
      double future,
      double jumpScore) {
    this.hypotheses = hypotheses;
    this.options = options;
    this.placement = placement;
    this.after = after;
    this.future = future;
    this.jumpScore = jumpScore;
  }

  /** A guess at an extension's prospect that runs no feature. */
  double guess(int hypothesis, int option) {
    return hypotheses.get(hypothesis).score + jumpScore + options[option].estimate + future;
  }

  Cell cell(int hypothesis, int option, double correction) {
    return new Cell(this, hypothesis, option, guess(hypothesis, option) + correction);
  }
}
