package org.paramine.align.sentence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Scores every bead in a band, and keeps those that lie on a path nearly as good as the best. */
final class BandSearch {
  /** In nats. A bead whose best path is this much worse than the best of all is dropped. */
  private static final double BEAM = 12;

  /**
   * Where nothing matches, all paths tie; the beam then narrows until the lattice is this small.
   */
  private static final int MAX_BEADS_PER_SENTENCE = 25;

  private static final double MIN_BEAM = 1e-3;

  /** Lengths and cues add no more than about this, so hopeless beads need not be measured. */
  private static final double MAX_OTHER_EVIDENCE = 8;

  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private final PassagePair pair;
  private final Band band;
  private final BeadModel model;
  private final Words words;

  /**
   * By row, then point and kind of step: the best path up to the point that next takes that step.
   */
  private final double[][] before;

  private double best;

  BandSearch(PassagePair pair, Band band, BeadModel model, Words words) {
    this.pair = pair;
    this.band = band;
    this.model = model;
    this.words = words;
    before = new double[band.rows() + 1][];
    searchForward();
  }

  Lattice lattice() {
    long limit = MAX_BEADS_PER_SENTENCE * (1L + pair.source().size() + pair.target().size());
    for (double beam = BEAM; ; beam /= 2) {
      List<Lattice.Arc> arcs = arcsWithin(beam, beam > MIN_BEAM ? limit : Long.MAX_VALUE);
      if (arcs.size() <= limit || beam <= MIN_BEAM) {
        return new Lattice(pair, arcs);
      }
    }
  }

  private void searchForward() {
    double[] arriving = new double[Step.KINDS];
    for (int i = 0; i <= band.rows(); i++) {
      before[i] = newRow(i);
      for (int j = band.first(i); j <= band.last(i); j++) {
        arriving[Step.PAIR] = i == 0 && j == 0 ? 0 : bestPairInto(i, j);
        arriving[Step.SOURCE_ONLY] = pathThrough(i - 1, i, j, j);
        arriving[Step.TARGET_ONLY] = pathThrough(i, i, j - 1, j);
        for (int next = 0; next < Step.KINDS; next++) {
          int at = index(i, j, next);
          for (int last = 0; last < Step.KINDS; last++) {
            double score = arriving[last] + model.shapes().logTransition(last, next);
            before[i][at] = score > before[i][at] ? score : before[i][at];
          }
        }
      }
    }
    best = Arrays.stream(arriving).max().orElseThrow();
  }

  private double bestPairInto(int i, int j) {
    double bestScore = IMPOSSIBLE;
    for (int a = 1; a <= Math.min(i, Shapes.MAX_SIDE); a++) {
      int longest = Math.min(Shapes.maxPartners(a), j - band.first(i - a));
      for (int b = Math.max(1, j - band.last(i - a)); b <= longest; b++) {
        double score = before[i - a][index(i - a, j - b, Step.PAIR)] + words(i - a, i, j - b, j);
        if (score + model.shapes().logProbability(a, b) + MAX_OTHER_EVIDENCE > bestScore) {
          score += model.logOdds(pair, i - a, i, j - b, j);
          bestScore = score > bestScore ? score : bestScore;
        }
      }
    }
    return bestScore;
  }

  /** The best path that ends with this bead. */
  private double pathThrough(int i, int iEnd, int j, int jEnd) {
    if (!band.contains(i, j)) {
      return IMPOSSIBLE;
    }
    return before[i][index(i, j, Step.of(iEnd - i, jEnd - j))]
        + words(i, iEnd, j, jEnd)
        + model.logOdds(pair, i, iEnd, j, jEnd);
  }

  /** Walks back from the end along good paths only. Stops early once past the limit. */
  private List<Lattice.Arc> arcsWithin(double beam, long limit) {
    var arcs = new ArrayList<Lattice.Arc>();
    // By row, then point and kind of step: the best path from a point that arrived by that step.
    double[][] after = new double[band.rows() + 1][];
    Arrays.setAll(after, this::newRow);
    int end = index(band.rows(), pair.target().size(), 0);
    Arrays.fill(after[band.rows()], end, end + Step.KINDS, 0);
    for (int i = band.rows(); i >= 0 && arcs.size() <= limit; i--) {
      for (int j = band.last(i); j >= band.first(i); j--) {
        if (after[i][index(i, j, Step.PAIR)] == IMPOSSIBLE) {
          continue;
        }
        consider(new Bead(i - 1, i, j, j, 0), best - beam, after, arcs);
        consider(new Bead(i, i, j - 1, j, 0), best - beam, after, arcs);
        for (int a = 1; a <= Shapes.MAX_SIDE; a++) {
          for (int b = 1; b <= Shapes.maxPartners(a); b++) {
            consider(new Bead(i - a, i, j - b, j, 0), best - beam, after, arcs);
          }
        }
      }
    }
    Collections.reverse(arcs);
    return arcs;
  }

  private void consider(Bead bead, double floor, double[][] after, List<Lattice.Arc> arcs) {
    int i = bead.sourceStart();
    int j = bead.targetStart();
    int step = Step.of(bead);
    double whole =
        pathThrough(i, bead.sourceEnd(), j, bead.targetEnd())
            + after[bead.sourceEnd()][index(bead.sourceEnd(), bead.targetEnd(), step)];
    if (whole < floor) {
      return;
    }
    arcs.add(new Lattice.Arc(bead, words(i, bead.sourceEnd(), j, bead.targetEnd())));
    double rest = whole - before[i][index(i, j, step)];
    for (int last = 0; last < Step.KINDS; last++) {
      int at = index(i, j, last);
      after[i][at] = Math.max(after[i][at], rest + model.shapes().logTransition(last, step));
    }
  }

  private double words(int i, int iEnd, int j, int jEnd) {
    return i == iEnd || j == jEnd ? 0 : words.logOdds(i, iEnd, j, jEnd);
  }

  private double[] newRow(int i) {
    double[] row = new double[(band.last(i) - band.first(i) + 1) * Step.KINDS];
    Arrays.fill(row, IMPOSSIBLE);
    return row;
  }

  private int index(int i, int j, int step) {
    return (j - band.first(i)) * Step.KINDS + step;
  }
}
