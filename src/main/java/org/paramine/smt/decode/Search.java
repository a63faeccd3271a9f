package org.paramine.smt.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.paramine.smt.decode.Grid.Cell;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.feature.Coverage;
import org.paramine.smt.feature.Placement;
import org.paramine.smt.feature.Scores;

/**
 * Beam search for one sentence, with a stack for each number of words covered. Stacks are filled by
 * cube pruning (Huang and Chiang 2007), made lazy: an extension waits under a guess at its score,
 * and the features run only when its turn comes.
 */
final class Search {
  /** The share of an extension's surprise that its neighbours are expected to repeat. */
  private static final double SAME_OPTION = 0.7;

  private static final double SAME_HYPOTHESIS = 0.3;

  private final Option[][][] options;
  private final Barriers barriers;
  private final Scorer scorer;
  private final SearchSettings settings;
  private final boolean keepWorseArcs;
  private final FutureScores futures;
  private final Scores scores;
  private final long[] states;
  private final Stack stack = new Stack();

  /** By the number of words covered, the first corner of each grid that leads there. */
  private final List<List<Cell>> corners = new ArrayList<>();

  Search(
      Option[][][] options,
      Barriers barriers,
      Scorer scorer,
      SearchSettings settings,
      boolean keepWorseArcs) {
    this.options = options;
    this.barriers = barriers;
    this.scorer = scorer;
    this.settings = settings;
    this.keepWorseArcs = keepWorseArcs;
    futures = new FutureScores(options, settings.distortionLimit(), scorer.costPerJumpedWord());
    scores = scorer.newScores();
    states = scorer.initialStates();
    for (int covered = 0; covered <= options.length; covered++) {
      corners.add(new ArrayList<>());
    }
  }

  /** Returns the one hypothesis that all complete translations end in. */
  Hypothesis run() {
    List<List<Hypothesis>> groups =
        List.of(List.of(new Hypothesis(Coverage.EMPTY, 0, scorer.initialStates(), 0)));
    for (int covered = 0; covered < options.length; covered++) {
      for (List<Hypothesis> group : groups) {
        addGrids(group, covered);
      }
      fill(new PriorityQueue<>(corners.set(covered + 1, List.of())));
      groups = stack.prune(settings.stackSize(), settings.beam());
    }
    return groups.get(0).get(0);
  }

  /**
   * Pairs a group with each span that it may take next. As in Moses, a span must leave the first
   * gap within the distortion limit, so that no hypothesis is a dead end.
   */
  private void addGrids(List<Hypothesis> group, int covered) {
    Coverage coverage = group.get(0).coverage;
    int lastEnd = group.get(0).lastEnd;
    int limit = settings.distortionLimit();
    int gap = coverage.firstGap();
    int lastStart = Math.min(options.length - 1, Math.min(lastEnd, gap) + limit);
    for (int start = Math.max(gap, lastEnd - limit); start <= lastStart; start++) {
      int maxEnd =
          Math.min(start + options[start].length, start == gap ? options.length : gap + limit);
      for (int end = start + 1; end <= maxEnd && !coverage.covers(end - 1); end++) {
        if (options[start][end - start - 1].length > 0) {
          int total = covered + end - start;
          Placement placement =
              new Placement(coverage, lastEnd, start, end, total == options.length);
          if (barriers.allow(placement)) {
            corners.get(total).add(grid(group, placement).cell(0, 0, 0));
          }
        }
      }
    }
  }

  private Grid grid(List<Hypothesis> group, Placement at) {
    Coverage after = at.before().plus(at.start(), at.end());
    return new Grid(
        group,
        options[at.start()][at.end() - at.start() - 1],
        at,
        after,
        futures.of(after, at.end()),
        -scorer.costPerJumpedWord() * Math.abs(at.start() - at.previousEnd()));
  }

  private void fill(PriorityQueue<Cell> queue) {
    double threshold = Double.NEGATIVE_INFINITY;
    for (int pops = 0; pops < settings.popLimit() && !queue.isEmpty(); pops++) {
      Cell cell = queue.remove();
      if (cell.priority() < threshold) {
        return;
      }
      Grid grid = cell.grid();
      double prospect = extend(cell, threshold);
      threshold = Math.max(threshold, prospect - settings.beam());
      double surprise = prospect - grid.guess(cell.hypothesis(), cell.option());
      // Each cell has one parent, so none is queued twice.
      if (cell.option() + 1 < grid.options.length) {
        queue.add(grid.cell(cell.hypothesis(), cell.option() + 1, SAME_HYPOTHESIS * surprise));
      }
      if (cell.option() == 0 && cell.hypothesis() + 1 < grid.hypotheses.size()) {
        queue.add(grid.cell(cell.hypothesis() + 1, 0, SAME_OPTION * surprise));
      }
    }
  }

  /** Scores an extension, stacks it if it reaches the threshold, and returns its prospect. */
  private double extend(Cell cell, double threshold) {
    Grid grid = cell.grid();
    Hypothesis from = grid.hypotheses.get(cell.hypothesis());
    Option option = grid.options[cell.option()];
    Placement placement = grid.placement;
    double score = from.score + scorer.extend(from.states, option, placement, scores, states);
    if (score + grid.future >= threshold) {
      Hypothesis to =
          placement.isLast()
              ? stack.findOrAdd(grid.after, 0, new long[0], 0)
              : stack.findOrAdd(grid.after, placement.end(), states, grid.future);
      to.reachBy(new Hypothesis.Arc(from, option, placement, score), keepWorseArcs);
    }
    return score + grid.future;
  }
}
