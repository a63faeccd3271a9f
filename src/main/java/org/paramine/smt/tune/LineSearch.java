package org.paramine.smt.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves weights along a direction to where the metric is best. The search is exact: the metric only
 * changes where some segment's best candidate does, and all those places are tried (Och 2003).
 */
final class LineSearch {
  /** How far to go beyond the outermost change, as a share of the weights' size. */
  private static final double OUTER_MARGIN = 0.01;

  /** Narrower intervals are below the precision of the scores. */
  private static final double MIN_WIDTH = 1e-5;

  private final Pool pool;
  private final double[] weights;
  private final List<float[]> scores;
  private final float[] slopes;
  private final int[] scratch;
  private double quality;

  private record Change(double step, CandidateList list, int before, int after) {}

  LineSearch(Pool pool, double[] start) {
    this.pool = pool;
    weights = start.clone();
    scores = pool.lists().stream().map(list -> list.scores(start)).toList();
    int longest = pool.lists().stream().mapToInt(CandidateList::size).max().orElse(0);
    slopes = new float[longest];
    scratch = new int[longest];
    quality = pool.qualityUnder(start);
  }

  double[] weights() {
    return weights.clone();
  }

  double quality() {
    return quality;
  }

  /** Stays put unless some step is an improvement. */
  void moveAlong(double[] direction) {
    double[] statistics = new double[pool.metric().statisticsSize()];
    List<Change> changes = changes(direction, statistics);
    double margin = OUTER_MARGIN * Math.max(1, Vectors.absoluteSum(weights));
    double bestStep = 0;
    for (int i = 0; i <= changes.size() && !changes.isEmpty(); i++) {
      double low = i > 0 ? changes.get(i - 1).step : changes.get(0).step - 2 * margin;
      double high = i < changes.size() ? changes.get(i).step : low + 2 * margin;
      double qualityHere = high - low > MIN_WIDTH ? pool.quality(statistics) : quality;
      if (qualityHere > quality) {
        quality = qualityHere;
        bestStep = (low + high) / 2;
      }
      if (i < changes.size()) {
        Change change = changes.get(i);
        Vectors.add(statistics, -1, change.list.statistics(change.before));
        Vectors.add(statistics, 1, change.list.statistics(change.after));
      }
    }
    if (bestStep != 0) {
      move(Vectors.times(bestStep, direction));
    }
  }

  /** All changes in order. The statistics that hold before the first are added to {@code sum}. */
  private List<Change> changes(double[] direction, double[] sum) {
    List<Change> changes = new ArrayList<>();
    for (int segment = 0; segment < scores.size(); segment++) {
      CandidateList list = pool.lists().get(segment);
      Arrays.fill(slopes, 0, list.size(), 0);
      list.addScores(direction, slopes);
      Envelope.Corners corners =
          (step, before, after) -> changes.add(new Change(step, list, before, after));
      int first = new Envelope(scores.get(segment), slopes, scratch, corners).trace();
      Vectors.add(sum, 1, list.statistics(first));
    }
    changes.sort((a, b) -> Double.compare(a.step, b.step));
    return changes;
  }

  private void move(double[] step) {
    Vectors.add(weights, 1, step);
    for (int segment = 0; segment < scores.size(); segment++) {
      pool.lists().get(segment).addScores(step, scores.get(segment));
    }
  }
}
