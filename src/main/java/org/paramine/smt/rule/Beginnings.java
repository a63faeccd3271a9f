package org.paramine.smt.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.paramine.smt.chart.ChartNode;
import org.paramine.smt.chart.Edge;

/** The beginnings of rules that match one span, each with the ways to fill its gaps so far. */
final class Beginnings {
  private final Map<Dot, List<List<ChartNode>>> tailsByDot = new LinkedHashMap<>();

  /** What matches an empty span. */
  static Beginnings at(Dot root) {
    Beginnings empty = new Beginnings();
    empty.waysTo(root).add(List.of());
    return empty;
  }

  /** Adds those of a shorter span that go on with this word. */
  void extend(Beginnings shorter, String word) {
    shorter.tailsByDot.forEach(
        (dot, ways) -> dot.afterWord(word).ifPresent(next -> waysTo(next).addAll(ways)));
  }

  /** Adds those of a shorter span that go on with a gap for this node. */
  void extend(Beginnings shorter, int label, ChartNode node) {
    shorter.tailsByDot.forEach(
        (dot, ways) ->
            dot.afterGap(label)
                .ifPresent(next -> ways.forEach(tails -> waysTo(next).add(plus(tails, node)))));
  }

  /** Keeps the best ways to each dot. A rule with many gaps could have millions. */
  void prune(int limit) {
    for (List<List<ChartNode>> ways : tailsByDot.values()) {
      if (ways.size() > limit) {
        ways.sort(
            Comparator.comparingDouble(
                tails -> -tails.stream().mapToDouble(ChartNode::score).sum()));
        ways.subList(limit, ways.size()).clear();
      }
    }
  }

  /** Reports each rule that is complete, with its label. */
  void forEachEdge(BiConsumer<Integer, Edge> edges) {
    tailsByDot.forEach(
        (dot, ways) ->
            dot.rules()
                .forEach(
                    (label, rules) ->
                        ways.forEach(tails -> edges.accept(label, new Edge(rules, tails)))));
  }

  private List<List<ChartNode>> waysTo(Dot dot) {
    return tailsByDot.computeIfAbsent(dot, first -> new ArrayList<>(2));
  }

  private static List<ChartNode> plus(List<ChartNode> tails, ChartNode node) {
    ChartNode[] more = tails.toArray(new ChartNode[tails.size() + 1]);
    more[tails.size()] = node;
    return List.of(more);
  }
}
