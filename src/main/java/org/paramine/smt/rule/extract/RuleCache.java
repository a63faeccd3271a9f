package org.paramine.smt.rule.extract;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.paramine.smt.chart.ChartRule;

/** Keeps the rules of the patterns that were asked for lately. Thread-safe. */
final class RuleCache {
  /** Holds each generation to about 150 MB. */
  private static final int MAX_RULES = 500_000;

  private final RuleEstimator estimator;
  private final AtomicInteger size = new AtomicInteger();
  private volatile Map<IntList, List<List<ChartRule>>> young = new ConcurrentHashMap<>();
  private volatile Map<IntList, List<List<ChartRule>>> old = Map.of();

  RuleCache(RuleEstimator estimator) {
    this.estimator = estimator;
  }

  /** See {@link RuleEstimator#rules}. */
  List<List<ChartRule>> rules(IntList pattern) {
    List<List<ChartRule>> shapes = young.get(pattern);
    if (shapes == null) {
      shapes = old.get(pattern);
      if (shapes == null) {
        shapes = estimator.rules(pattern.toIntArray());
      }
      young.put(pattern, shapes);
      if (size.addAndGet(1 + shapes.stream().mapToInt(List::size).sum()) > MAX_RULES) {
        age();
      }
    }
    return shapes;
  }

  private synchronized void age() {
    if (size.get() > MAX_RULES) {
      old = young;
      young = new ConcurrentHashMap<>();
      size.set(0);
    }
  }
}
