package org.paramine.smt.chart;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.paramine.smt.engine.SearchSettings;

/**
 * Finds the best items of one node (Chiang 2007, §5.3.4). An edge is a cube, with an axis for its
 * rules and one for each tail's items, all best first. Only the language models upset that order,
 * so the search starts at each cube's corner and goes on from the best point seen.
 */
final class CubePruning {
  private final SentenceScorer scorer;
  private final SearchSettings settings;
  private final boolean keepsAlternatives;
  private final PriorityQueue<Point> queue = new PriorityQueue<>();
  private final LongSet visited = new LongOpenHashSet();
  private final Map<int[], Item> byState =
      new Object2ObjectLinkedOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
  private int cubes;

  private record Choice(ScoredRule rule, double score) {}

  private record Cube(int number, List<Choice> rules, List<ChartNode> tails, Site site) {
    /** The rules' axis comes after those of the tails. */
    int length(int axis) {
      return axis < tails.size() ? tails.get(axis).items.length : rules.size();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared by its ranks.
  private record Point(Cube cube, int[] ranks, Item item) implements Comparable<Point> {
    @Override
    public int compareTo(Point other) {
      return Double.compare(other.item.score, item.score);
    }
  }

  CubePruning(SentenceScorer scorer, SearchSettings settings, boolean keepsAlternatives) {
    this.scorer = scorer;
    this.settings = settings;
    this.keepsAlternatives = keepsAlternatives;
  }

  void add(Edge edge, Site site) {
    List<Choice> rules = new ArrayList<>(edge.rules().size());
    for (ScoredRule rule : edge.rules()) {
      rules.add(new Choice(rule, scorer.score(rule, site)));
    }
    rules.sort((a, b) -> Double.compare(b.score, a.score));
    if (!rules.isEmpty()) {
      visit(new Cube(cubes++, rules, edge.tails(), site), new int[edge.tails().size() + 1]);
    }
  }

  /** The items, best first, each with a state of its own. */
  Item[] run() {
    double best = Double.NEGATIVE_INFINITY;
    for (int pops = 0; pops < settings.popLimit() && !queue.isEmpty(); pops++) {
      Point point = queue.remove();
      best = Math.max(best, point.item.score);
      if (point.item.score < best - settings.beam()) {
        break;
      }
      byState.merge(point.item.state, point.item, this::recombine);
      for (int axis = 0; axis < point.ranks.length; axis++) {
        if (point.ranks[axis] + 1 < point.cube.length(axis)) {
          int[] ranks = point.ranks.clone();
          ranks[axis]++;
          visit(point.cube, ranks);
        }
      }
    }
    Item[] items = byState.values().toArray(new Item[0]);
    Arrays.sort(items, (a, b) -> Double.compare(b.score, a.score));
    return Arrays.copyOf(items, Math.min(items.length, settings.stackSize()));
  }

  private void visit(Cube cube, int[] ranks) {
    long key = cube.number + 1L;
    for (int rank : ranks) {
      key = HashCommon.murmurHash3(key) + rank;
    }
    if (visited.add(key)) {
      Item[] tails = new Item[cube.tails.size()];
      for (int i = 0; i < tails.length; i++) {
        tails[i] = cube.tails.get(i).items[ranks[i]];
      }
      Choice choice = cube.rules.get(ranks[tails.length]);
      queue.add(new Point(cube, ranks, scorer.item(choice.rule, cube.site, choice.score, tails)));
    }
  }

  private Item recombine(Item old, Item added) {
    if (added.score > old.score) {
      added.alternative = keepsAlternatives ? old : null;
      return added;
    }
    if (keepsAlternatives) {
      added.alternative = old.alternative;
      old.alternative = added;
    }
    return old;
  }
}
