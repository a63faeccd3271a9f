package org.paramine.smt.decode;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.feature.Coverage;

/** Hypotheses that cover the same number of words, with those that must score alike merged. */
final class Stack {
  private final List<Hypothesis> hypotheses = new ArrayList<>();
  private @Nullable Hypothesis[] slots = new Hypothesis[512];

  /** The hypothesis with this position and these states; a new one, without arcs, if need be. */
  Hypothesis findOrAdd(Coverage coverage, int lastEnd, long[] states, double future) {
    int slot = slot(coverage, lastEnd, states);
    Hypothesis found = slots[slot];
    if (found == null) {
      found = new Hypothesis(coverage, lastEnd, states.clone(), future);
      slots[slot] = found;
      hypotheses.add(found);
      if (2 * hypotheses.size() > slots.length) {
        slots = new Hypothesis[2 * slots.length];
        hypotheses.forEach(old -> slots[slot(old.coverage, old.lastEnd, old.states)] = old);
      }
    }
    return found;
  }

  private int slot(Coverage coverage, int lastEnd, long[] states) {
    long hash = coverage.window() * 31 + lastEnd;
    for (long state : states) {
      hash = HashCommon.mix(hash + state);
    }
    int mask = slots.length - 1;
    for (int slot = (int) hash & mask; ; slot = (slot + 1) & mask) {
      Hypothesis there = slots[slot];
      if (there == null || (there.standsAt(coverage, lastEnd) && there.hasStates(states))) {
        return slot;
      }
    }
  }

  /**
   * Empties the stack and returns its survivors: at most {@code size}, within {@code beam} of the
   * best. They come in groups that stand at the same place, each with its best first.
   */
  List<List<Hypothesis>> prune(int size, double beam) {
    double best = Double.NEGATIVE_INFINITY;
    for (Hypothesis hypothesis : hypotheses) {
      best = Math.max(best, hypothesis.prospect());
    }
    // A positive float's bits sort as it does, so lag and index can be sorted as one number.
    long[] ranking = new long[hypotheses.size()];
    int inBeam = 0;
    for (int i = 0; i < ranking.length; i++) {
      float lag = (float) (best - hypotheses.get(i).prospect());
      if (lag <= beam) {
        ranking[inBeam++] = (long) Float.floatToRawIntBits(lag) << Integer.SIZE | i;
      }
    }
    LongArrays.quickSort(ranking, 0, inBeam);
    List<List<Hypothesis>> groups = new ArrayList<>();
    for (int rank = 0; rank < Math.min(size, inBeam); rank++) {
      Hypothesis hypothesis = hypotheses.get((int) ranking[rank]);
      groupOf(hypothesis, groups).add(hypothesis);
    }
    hypotheses.clear();
    Arrays.fill(slots, null);
    return groups;
  }

  private static List<Hypothesis> groupOf(Hypothesis hypothesis, List<List<Hypothesis>> groups) {
    for (List<Hypothesis> group : groups) {
      if (group.get(0).standsAt(hypothesis.coverage, hypothesis.lastEnd)) {
        return group;
      }
    }
    List<Hypothesis> group = new ArrayList<>();
    groups.add(group);
    return group;
  }
}
