package org.paramine.smt.decode;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.decode.Hypothesis.Arc;
import org.paramine.smt.engine.Derivation;

/**
 * Reads the best different translations out of a search graph, by A* from its end. Each node knows
 * the best score that leads to it, so a path's priority is exact. Of the paths that reach a node
 * with the same words, only the first can give anything new.
 */
final class BestPaths {
  /** Bounds the work where very many paths spell the same few translations. */
  private static final int PATHS_PER_TRANSLATION = 50;

  private final Scorer scorer;
  private final PriorityQueue<Path> queue = new PriorityQueue<>();
  private final Set<Visit> visited = new HashSet<>();

  /** The arcs from some node to the end, and the score of the best translation that ends so. */
  private record Path(Arc arc, @Nullable Path rest, long restWords, double score)
      implements Comparable<Path> {
    @Override
    public int compareTo(Path other) {
      return Double.compare(other.score, score);
    }

    /** A hash of the path's words that does not depend on how they are cut into phrases. */
    long words() {
      long hash = restWords;
      List<String> target = arc.option.pair.target();
      for (int i = target.size() - 1; i >= 0; i--) {
        hash = HashCommon.murmurHash3(hash + 1) + target.get(i).hashCode();
      }
      return hash;
    }
  }

  private record Visit(Hypothesis node, long words) {}

  private BestPaths(Scorer scorer) {
    this.scorer = scorer;
  }

  static List<Derivation> of(Hypothesis goal, int count, Scorer scorer) {
    if (goal.best == null) {
      return List.of(new Derivation(List.of(), new double[scorer.dimensions()], 0));
    }
    BestPaths paths = new BestPaths(scorer);
    List<Derivation> found = new ArrayList<>();
    Path next = paths.branch(goal, goal.best, null, 0, goal.score);
    for (long budget = (long) count * PATHS_PER_TRANSLATION;
        next != null && found.size() < count && budget > 0;
        budget--, next = paths.queue.poll()) {
      Path whole = paths.complete(next);
      if (whole != null) {
        found.add(paths.derivation(whole));
      }
    }
    return found;
  }

  /** Follows best arcs back to the start; null if a better path has spelt the same words. */
  private @Nullable Path complete(Path ending) {
    Path path = ending;
    while (true) {
      Hypothesis node = path.arc.from;
      long words = path.words();
      if (!visited.add(new Visit(node, words))) {
        return null;
      }
      if (node.best == null) {
        return path;
      }
      path = branch(node, node.best, path, words, path.score);
    }
  }

  /** Queues the paths through a node's worse arcs, and returns the one through its best. */
  private Path branch(Hypothesis node, Arc best, @Nullable Path rest, long words, double score) {
    for (Arc arc = best.alternative; arc != null; arc = arc.alternative) {
      queue.add(new Path(arc, rest, words, score - (node.score - arc.score)));
    }
    return new Path(best, rest, words, score);
  }

  private Derivation derivation(Path whole) {
    List<Derivation.Phrase> phrases = new ArrayList<>();
    double[] features = new double[scorer.dimensions()];
    for (Path path = whole; path != null; path = path.rest) {
      Arc arc = path.arc;
      phrases.add(
          new Derivation.Phrase(
              arc.placement.start(), arc.placement.end(), arc.option.pair.target()));
      if (arc.values == null) {
        arc.values = scorer.values(arc.from.states, arc.option, arc.placement);
      }
      for (int i = 0; i < features.length; i++) {
        features[i] += arc.values[i];
      }
    }
    return new Derivation(phrases, features, whole.score);
  }
}
