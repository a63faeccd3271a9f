package org.paramine.smt.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.chart.RuleScorer;
import org.paramine.smt.chart.ScoredRule;

/** A place in a grammar's source sides. It remembers for one parser what was looked up from it. */
final class Dot {
  private final Grammar.Prefix prefix;
  private final RuleScorer scorer;
  private final int tableLimit;
  private final Map<String, Optional<Dot>> afterWords = new HashMap<>();
  private final Map<Integer, Optional<Dot>> afterGaps = new HashMap<>();
  private final Map<Integer, List<ScoredRule>> rules = new TreeMap<>();

  Dot(Grammar.Prefix prefix, RuleScorer scorer, int tableLimit) {
    this.prefix = prefix;
    this.scorer = scorer;
    this.tableLimit = tableLimit;
    prefix.rules().forEach((label, all) -> rules.put(label, scorer.best(all, tableLimit)));
  }

  Optional<Dot> afterWord(String word) {
    return afterWords.computeIfAbsent(word, next -> at(prefix.afterWord(next)));
  }

  Optional<Dot> afterGap(int label) {
    return afterGaps.computeIfAbsent(label, next -> at(prefix.afterGap(next)));
  }

  /** The best rules that end here, by their label. */
  Map<Integer, List<ScoredRule>> rules() {
    return rules;
  }

  private Optional<Dot> at(Grammar.@Nullable Prefix next) {
    return Optional.ofNullable(next).map(found -> new Dot(found, scorer, tableLimit));
  }
}
