package org.paramine.smt.decode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.feature.Coverage;
import org.paramine.smt.feature.Placement;

/** A partial translation: a node of the search graph. */
final class Hypothesis {
  final Coverage coverage;
  final int lastEnd;
  final long[] states;
  final double future;

  /** The best way here, which links to the others. Null for the empty translation. */
  @Nullable Arc best;

  double score;

  /** One way to reach a hypothesis: an earlier one and the phrase that extended it. */
  static final class Arc {
    final Hypothesis from;
    final Option option;
    final Placement placement;

    /** The score of the best translation that ends in this arc. */
    final double score;

    @Nullable Arc alternative;

    /** The arc's own feature values, once an n-best list has needed them. */
    double @Nullable [] values;

    Arc(Hypothesis from, Option option, Placement placement, double score) {
      this.from = from;
      this.option = option;
      this.placement = placement;
      this.score = score;
    }
  }

  Hypothesis(Coverage coverage, int lastEnd, long[] states, double future) {
    this.coverage = coverage;
    this.lastEnd = lastEnd;
    this.states = states;
    this.future = future;
  }

  /** The score that a complete translation through here is expected to reach. */
  double prospect() {
    return score + future;
  }

  /** Whether the same spans can follow both, at the same cost in distortion. */
  boolean standsAt(Coverage otherCoverage, int otherEnd) {
    return lastEnd == otherEnd
        && coverage.firstGap() == otherCoverage.firstGap()
        && coverage.window() == otherCoverage.window();
  }

  boolean hasStates(long[] otherStates) {
    return Arrays.equals(states, otherStates);
  }

  /** Records another way here. Worse ways are kept only for n-best lists. */
  void reachBy(Arc arc, boolean keepWorse) {
    if (best == null || arc.score > score) {
      arc.alternative = keepWorse ? best : null;
      best = arc;
      score = arc.score;
    } else if (keepWorse) {
      arc.alternative = best.alternative;
      best.alternative = arc;
    }
  }
}
