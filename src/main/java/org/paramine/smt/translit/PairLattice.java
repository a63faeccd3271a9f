package org.paramine.smt.translit;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All the ways to cut a pair of words into pairs of pieces, from left to right. A node is a place
 * in both words; an edge is a {@link Step}, and its pair of pieces has a number.
 */
final class PairLattice {
  /** How many letters of each word a pair of pieces has. */
  record Step(int source, int target) {}

  private static final int NO_EDGE = -1;

  /** An odd number with well-mixed bits: 64-bit hashes of a few letters do not collide. */
  private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

  private final int[] source;
  private final int[] target;
  private final List<Step> steps;

  /** How many nodes each step advances. */
  private final int[] strides;

  /** The number of each edge's pair of pieces, by its first node and then by its step. */
  private final int[] pieces;

  /** Pairs of pieces that {@code numbers} lacks are added to it. */
  PairLattice(WordPair pair, List<Step> steps, Long2IntMap numbers) {
    this.source = pair.source().codePoints().toArray();
    this.target = pair.target().codePoints().toArray();
    this.steps = steps;
    strides = steps.stream().mapToInt(s -> s.source * (target.length + 1) + s.target).toArray();
    pieces = new int[nodes() * strides.length];
    int edge = 0;
    for (int i = 0; i <= source.length; i++) {
      for (int j = 0; j <= target.length; j++) {
        for (Step step : steps) {
          boolean fits = i + step.source <= source.length && j + step.target <= target.length;
          pieces[edge++] =
              fits ? numbers.computeIfAbsent(hash(i, j, step), unseen -> numbers.size()) : NO_EDGE;
        }
      }
    }
  }

  private long hash(int i, int j, Step step) {
    long hash = step.source == 0 ? 1 : source[i] + 2L;
    for (int k = j; k < j + step.target; k++) {
      hash = (hash ^ (hash >>> Integer.SIZE)) * HASH_FACTOR + target[k];
    }
    return hash;
  }

  private int nodes() {
    return (source.length + 1) * (target.length + 1);
  }

  /** The probability of the pair, summed over all ways to cut it. */
  double probability(double[] probabilities) {
    return backward(probabilities)[0];
  }

  /**
   * Adds how often each pair of pieces is expected to be used, if the words are a spelling of each
   * other as far as they are likelier so than {@code otherwise}.
   *
   * @return the probability that they are such a spelling
   */
  double count(double[] probabilities, double otherwise, double[] counts) {
    double[] backward = backward(probabilities);
    if (backward[0] < Double.MIN_NORMAL) {
      return 0;
    }
    double[] forward = new double[backward.length];
    forward[0] = 1 / (backward[0] + otherwise);
    for (int node = 0, edge = 0; node < forward.length; node++) {
      for (int stride : strides) {
        int piece = pieces[edge++];
        if (piece != NO_EDGE) {
          double reached = forward[node] * probabilities[piece];
          forward[node + stride] += reached;
          counts[piece] += reached * backward[node + stride];
        }
      }
    }
    return forward[0] * backward[0];
  }

  private double[] backward(double[] probabilities) {
    double[] backward = new double[nodes()];
    backward[backward.length - 1] = 1;
    for (int node = backward.length - 2; node >= 0; node--) {
      for (int step = 0; step < strides.length; step++) {
        int piece = pieces[node * strides.length + step];
        if (piece != NO_EDGE) {
          backward[node] += probabilities[piece] * backward[node + strides[step]];
        }
      }
    }
    return backward;
  }

  /** The likeliest way to cut the pair; empty if there is none. */
  List<Graphone> best(double[] probabilities) {
    double[] best = new double[nodes()];
    int[] taken = new int[best.length];
    best[best.length - 1] = 1;
    for (int node = best.length - 2; node >= 0; node--) {
      for (int step = 0; step < strides.length; step++) {
        int piece = pieces[node * strides.length + step];
        double onward = piece == NO_EDGE ? 0 : probabilities[piece] * best[node + strides[step]];
        if (onward > best[node]) {
          best[node] = onward;
          taken[node] = step;
        }
      }
    }
    List<Graphone> units = new ArrayList<>();
    for (int node = 0; best[0] > 0 && node < best.length - 1; node += strides[taken[node]]) {
      Step step = steps.get(taken[node]);
      units.add(
          new Graphone(
              new String(source, node / (target.length + 1), step.source),
              new String(target, node % (target.length + 1), step.target)));
    }
    return units;
  }

  /** Turns counts into probabilities, in place. */
  static double[] normalized(double[] counts) {
    double total = Math.max(Double.MIN_NORMAL, Arrays.stream(counts).sum());
    Arrays.setAll(counts, piece -> counts[piece] / total);
    return counts;
  }
}
