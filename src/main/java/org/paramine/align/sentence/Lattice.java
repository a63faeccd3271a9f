package org.paramine.align.sentence;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The few beads worth considering for a pair of passages, as a graph from start to end. */
final class Lattice {
  /** A bead pays its way in the output if it is at least this likely to be right. */
  private static final double BREAK_EVEN = 0.4;

  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  /** A bead and the log-odds of its words. */
  record Arc(Bead bead, double words) {}

  /**
   * What is expected under a model.
   *
   * @param beads every bead of the lattice, overlapping ones too, with its probability
   * @param transitions how often each kind of {@link Step} follows each other
   */
  @SuppressWarnings("ArrayRecordComponent") // Read once, by the caller that asked for it.
  record Posterior(Alignment beads, double[][] transitions) {}

  private final PassagePair pair;
  private final List<Arc> arcs;
  private final int[] from;
  private final int[] to;
  private final int nodes;
  private final int end;

  /** Takes arcs in order of their ends. The start is node 0. */
  Lattice(PassagePair pair, List<Arc> arcs) {
    this.pair = pair;
    this.arcs = arcs;
    var ids = new Long2IntOpenHashMap();
    node(ids, 0, 0);
    from = new int[arcs.size()];
    to = new int[arcs.size()];
    for (int k = 0; k < arcs.size(); k++) {
      Bead bead = arcs.get(k).bead();
      from[k] = node(ids, bead.sourceStart(), bead.targetStart());
      to[k] = node(ids, bead.sourceEnd(), bead.targetEnd());
    }
    end = node(ids, pair.source().size(), pair.target().size());
    nodes = ids.size();
  }

  private static int node(Long2IntOpenHashMap ids, int i, int j) {
    long point = (long) i << Integer.SIZE | j;
    ids.putIfAbsent(point, ids.size());
    return ids.get(point);
  }

  /** The forward-backward algorithm. */
  Posterior posterior(BeadModel model) {
    double[] scores = new double[arcs.size()];
    double[] forward = impossible(nodes * Step.KINDS);
    forward[Step.PAIR] = 0;
    for (int k = 0; k < scores.length; k++) {
      Bead bead = arcs.get(k).bead();
      int step = Step.of(bead);
      scores[k] =
          arcs.get(k).words()
              + model.logOdds(
                  pair, bead.sourceStart(), bead.sourceEnd(), bead.targetStart(), bead.targetEnd());
      for (int last = 0; last < Step.KINDS; last++) {
        double path =
            forward[from[k] * Step.KINDS + last] + model.shapes().logTransition(last, step);
        add(forward, to[k] * Step.KINDS + step, path + scores[k]);
      }
    }
    double[] total = impossible(1);
    double[] backward = impossible(nodes * Step.KINDS);
    for (int last = 0; last < Step.KINDS; last++) {
      add(total, 0, forward[end * Step.KINDS + last]);
      backward[end * Step.KINDS + last] = 0;
    }
    Bead[] beads = new Bead[arcs.size()];
    double[][] transitions = new double[Step.KINDS][Step.KINDS];
    for (int k = scores.length - 1; k >= 0; k--) {
      int step = Step.of(arcs.get(k).bead());
      double confidence = 0;
      for (int last = 0; last < Step.KINDS; last++) {
        double rest =
            model.shapes().logTransition(last, step)
                + scores[k]
                + backward[to[k] * Step.KINDS + step];
        add(backward, from[k] * Step.KINDS + last, rest);
        double probability = Math.exp(forward[from[k] * Step.KINDS + last] + rest - total[0]);
        transitions[last][step] += probability;
        confidence += probability;
      }
      beads[k] = arcs.get(k).bead().withConfidence(Math.min(1, confidence));
    }
    return new Posterior(new Alignment(pair, Arrays.asList(beads)), transitions);
  }

  /** The path with the most beads expected to be right, less a charge for each bead. */
  Alignment decode(BeadModel model) {
    List<Bead> beads = withGapsPooled(posterior(model).beads().beads());
    double[] gains = impossible(nodes);
    gains[0] = 0;
    int[] arriving = new int[nodes];
    double even = BREAK_EVEN;
    for (int k = 0; k < beads.size(); k++) {
      double gain = gains[from[k]] + beads.get(k).confidence() - even;
      if (gain > gains[to[k]]) {
        gains[to[k]] = gain;
        arriving[to[k]] = k;
      }
    }
    var path = new ArrayList<Bead>();
    for (int node = end; node != 0; node = from[arriving[node]]) {
      path.add(beads.get(arriving[node]));
    }
    Collections.reverse(path);
    return new Alignment(pair, List.copyOf(path));
  }

  /** That a sentence has no translation is one claim, wherever on the other side it is placed. */
  private List<Bead> withGapsPooled(List<Bead> beads) {
    double[] sourceAlone = new double[pair.source().size()];
    double[] targetAlone = new double[pair.target().size()];
    for (Bead bead : beads) {
      if (bead.targetSize() == 0) {
        sourceAlone[bead.sourceStart()] += bead.confidence();
      } else if (bead.sourceSize() == 0) {
        targetAlone[bead.targetStart()] += bead.confidence();
      }
    }
    return beads.stream()
        .map(
            bead ->
                switch (Step.of(bead)) {
                  case Step.SOURCE_ONLY ->
                      bead.withConfidence(Math.min(1, sourceAlone[bead.sourceStart()]));
                  case Step.TARGET_ONLY ->
                      bead.withConfidence(Math.min(1, targetAlone[bead.targetStart()]));
                  default -> bead;
                })
        .toList();
  }

  private static double[] impossible(int length) {
    double[] scores = new double[length];
    Arrays.fill(scores, IMPOSSIBLE);
    return scores;
  }

  /** Adds a probability to a cell, both as logarithms. */
  private static void add(double[] cells, int at, double added) {
    double high = Math.max(cells[at], added);
    double low = Math.min(cells[at], added);
    cells[at] = low == IMPOSSIBLE ? high : high + Math.log(1 + Math.exp(low - high));
  }
}
