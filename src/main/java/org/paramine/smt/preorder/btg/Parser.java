package org.paramine.smt.preorder.btg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Parses top-down with a beam (Nakagawa 2015): each step cuts the leftmost span that is still open.
 * A state is ranked by its nodes plus the best that its open spans can yield, which is worked out
 * beforehand. So the best tree never falls off the beam, and the rest of the beam finds other
 * orders.
 */
final class Parser {
  /** Scores a node. */
  interface Scores {
    double of(int start, int split, int end, boolean swaps);
  }

  /** A tree's nodes in the order of cutting, and the sum of their scores. */
  record Parse(List<Node> nodes, double score) {
    /** The words' positions in their new order. */
    int[] order() {
      int[] place = new int[nodes.size() + 1];
      for (Node node : nodes) {
        if (node.swaps()) {
          for (int word = node.start(); word < node.end(); word++) {
            place[word] +=
                word < node.split() ? node.end() - node.split() : node.start() - node.split();
          }
        }
      }
      int[] order = new int[place.length];
      for (int word = 0; word < place.length; word++) {
        order[word + place[word]] = word;
      }
      return order;
    }
  }

  /** A stack of spans to cut; {@code place} is where the span's words will begin. */
  private record Open(int start, int end, int place, @Nullable Open below) {}

  /** States whose spans stand in the same places have the same {@code signature}. */
  private record State(
      @Nullable Open open,
      double score,
      long signature,
      @Nullable Node last,
      @Nullable State before) {}

  private record Step(State from, Open span, Node node, double score) {}

  private final int length;
  private final Scores scores;
  private final double[][] best;

  Parser(int length, Scores scores) {
    this.length = length;
    this.scores = scores;
    best = new double[length + 1][length + 1];
    for (int width = 2; width <= length; width++) {
      for (int start = 0, end = width; end <= length; start++, end++) {
        double most = Double.NEGATIVE_INFINITY;
        for (int split = start + 1; split < end; split++) {
          most = Math.max(most, through(start, split, end, false));
          most = Math.max(most, through(start, split, end, true));
        }
        best[start][end] = most;
      }
    }
  }

  private double through(int start, int split, int end, boolean swaps) {
    return scores.of(start, split, end, swaps) + best[start][split] + best[split][end];
  }

  /**
   * Up to {@code beam} trees of different orders, best first, none worse by over {@code margin}.
   */
  List<Parse> parse(int beam, double margin) {
    double top = best[0][length];
    List<State> states = List.of(new State(push(0, length, 0, null), top, 0, null, null));
    for (int cuts = 1; cuts < length; cuts++) {
      List<Step> steps = new ArrayList<>();
      states.forEach(state -> expand(state, top - margin, steps));
      steps.sort(Comparator.comparingDouble(step -> -step.score()));
      states = distinct(steps, beam);
    }
    return states.stream().map(Parser::trace).toList();
  }

  private void expand(State state, double floor, List<Step> steps) {
    Open span = state.open();
    if (span == null) {
      return;
    }
    int start = span.start();
    int end = span.end();
    for (int split = start + 1; split < end; split++) {
      for (int way = 0; way < 2; way++) {
        double score = state.score() + (through(start, split, end, way == 1) - best[start][end]);
        if (score >= floor) {
          steps.add(new Step(state, span, new Node(start, split, end, way == 1), score));
        }
      }
    }
  }

  private static List<State> distinct(List<Step> steps, int beam) {
    List<State> states = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (int k = 0; k < steps.size() && states.size() < beam; k++) {
      State state = take(steps.get(k));
      if (seen.add(state.signature())) {
        states.add(state);
      }
    }
    return states;
  }

  private static State take(Step step) {
    Node node = step.node();
    int place = step.span().place();
    int left = node.swaps() ? place + node.end() - node.split() : place;
    int right = node.swaps() ? place : place + node.split() - node.start();
    Open open = push(node.split(), node.end(), right, step.span().below());
    long signature =
        step.from().signature()
            - hash(node.start(), node.end(), place)
            + hash(node.start(), node.split(), left)
            + hash(node.split(), node.end(), right);
    return new State(
        push(node.start(), node.split(), left, open), step.score(), signature, node, step.from());
  }

  private static @Nullable Open push(int start, int end, int place, @Nullable Open below) {
    return end - start > 1 ? new Open(start, end, place, below) : below;
  }

  private static long hash(int start, int end, int place) {
    return new SplittableRandom(((long) start << 40) | ((long) end << 20) | place).nextLong();
  }

  private static Parse trace(State goal) {
    List<Node> nodes = new ArrayList<>();
    for (State state = goal; state != null && state.last() != null; state = state.before()) {
      nodes.add(state.last());
    }
    Collections.reverse(nodes);
    return new Parse(nodes, goal.score());
  }
}
