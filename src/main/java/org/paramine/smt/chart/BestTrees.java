package org.paramine.smt.chart;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.engine.Derivation;

/**
 * Reads the best different translations out of a chart: Huang and Chiang's (2005) lazy algorithm 3,
 * in which each item lists only ways that differ in their words. It keeps a stack of its own, since
 * a long line nests deeper than Java's calls can.
 */
final class BestTrees {
  private final SentenceScorer scorer;
  private final Map<Item, Ranking> rankings = new HashMap<>();
  private final Map<Item, double[]> values = new HashMap<>();

  /** An item with, for each tail, the rank of the way to it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared by its ranks.
  private record Way(Item item, int[] ranks, double score) implements Comparable<Way> {
    @Override
    public int compareTo(Way other) {
      return Double.compare(other.score, score);
    }
  }

  private record Found(Subtree tree, double score) {}

  /** The ways to an item and its alternatives, as far as they were asked for. */
  private static final class Ranking {
    final List<Found> found = new ArrayList<>(1);
    final PriorityQueue<Way> queue = new PriorityQueue<>(1);
    final LongSet spellings = new LongOpenHashSet(1);

    /** The last way taken from the queue, until its successors are in it. */
    @Nullable Way last;

    void offer(Item best, double bonus) {
      for (Item item = best; item != null; item = item.alternative) {
        queue.add(new Way(item, new int[item.tails.length], item.score + bonus));
      }
    }

    /** Whether the way of this rank is found, or known not to exist. */
    boolean knows(int rank) {
      return rank < found.size() || (last == null && queue.isEmpty());
    }
  }

  private record Wish(Ranking ranking, int rank) {}

  BestTrees(SentenceScorer scorer) {
    this.scorer = scorer;
  }

  List<Derivation> of(ChartNode root, int count) {
    Ranking goal = new Ranking();
    for (Item item : root.items) {
      goal.offer(item, scorer.finished(item) - item.score);
    }
    Deque<Wish> wishes = new ArrayDeque<>(List.of(new Wish(goal, count - 1)));
    while (!wishes.isEmpty()) {
      Ranking ranking = wishes.element().ranking;
      if (ranking.knows(wishes.element().rank)) {
        wishes.pop();
      } else if (ranking.last != null) {
        queueSuccessors(ranking, ranking.last, wishes);
      } else {
        takeNext(ranking, wishes);
      }
    }
    return goal.found.stream().map(this::derivation).toList();
  }

  /** Does nothing but add a wish if some tail has to be ranked further first. */
  private void takeNext(Ranking ranking, Deque<Wish> wishes) {
    Way way = ranking.queue.element();
    Subtree[] tails = new Subtree[way.ranks.length];
    for (int i = 0; i < tails.length; i++) {
      Ranking tail = ranking(way.item.tails[i]);
      if (!tail.knows(way.ranks[i])) {
        wishes.push(new Wish(tail, way.ranks[i]));
        return;
      }
      tails[i] = tail.found.get(way.ranks[i]).tree;
    }
    ranking.last = ranking.queue.remove();
    Subtree tree = new Subtree(way.item, tails);
    if (ranking.spellings.add(tree.words)) {
      ranking.found.add(new Found(tree, way.score));
    }
  }

  /** Raises only the last raised rank and those after it, so that no way is queued twice. */
  private void queueSuccessors(Ranking ranking, Way way, Deque<Wish> wishes) {
    int first = Math.max(0, way.ranks.length - 1);
    while (first > 0 && way.ranks[first] == 0) {
      first--;
    }
    List<Way> successors = new ArrayList<>(way.ranks.length);
    for (int i = first; i < way.ranks.length; i++) {
      Ranking tail = ranking(way.item.tails[i]);
      int rank = way.ranks[i] + 1;
      if (!tail.knows(rank)) {
        wishes.push(new Wish(tail, rank));
        return;
      }
      if (rank < tail.found.size()) {
        int[] ranks = way.ranks.clone();
        ranks[i] = rank;
        double loss = tail.found.get(rank - 1).score - tail.found.get(rank).score;
        successors.add(new Way(way.item, ranks, way.score - loss));
      }
    }
    ranking.queue.addAll(successors);
    ranking.last = null;
  }

  private Ranking ranking(Item item) {
    return rankings.computeIfAbsent(
        item,
        best -> {
          Ranking ranking = new Ranking();
          ranking.offer(best, 0);
          return ranking;
        });
  }

  private Derivation derivation(Found found) {
    List<Derivation.Phrase> phrases = new ArrayList<>();
    double[] features = scorer.finishingValues(found.tree.item);
    found.tree.walk(
        item -> {
          double[] own = values.computeIfAbsent(item, scorer::values);
          for (int i = 0; i < features.length; i++) {
            features[i] += own[i];
          }
        },
        phrases::add);
    return new Derivation(phrases, features, found.score);
  }
}
