package org.paramine.smt.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.chart.Chart;
import org.paramine.smt.chart.ChartNode;
import org.paramine.smt.chart.ChartRule;
import org.paramine.smt.chart.Edge;
import org.paramine.smt.chart.OutsideRules;
import org.paramine.smt.chart.RuleScorer;
import org.paramine.smt.chart.ScoredRule;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;

/**
 * Parses one sentence by CKY+ (Chappelier and Rajman 1998), which takes rules of any shape, and
 * glues the parsed spans from left to right. It reads word by word and forgets the spans that no
 * rule can reach any more, so time and memory are linear in the length.
 */
final class SpanParser {
  /** The rules that were looked up are forgotten after so many words of a long line. */
  private static final int REMEMBERED_WORDS = 200;

  private final Grammar grammar;
  private final RuleScorer scorer;
  private final SearchSettings settings;
  private final List<String> tokens;
  private final Spans spans;
  private final Chart chart;
  private final int longestSpan;
  private final OutsideRules outside;
  private final List<Start> starts = new ArrayList<>();
  private Dot root;

  /** The spans from one position. */
  private static final class Start {
    final int position;

    /** The translations of all words before; null inside a forced span. */
    final @Nullable ChartNode before;

    /** By the length of the span. */
    final List<Beginnings> beginnings = new ArrayList<>();

    /** By label, the translations from here to the word that was read last. */
    final Map<Integer, ChartNode> nodes = new TreeMap<>();

    Start(int position, @Nullable ChartNode before, Dot root) {
      this.position = position;
      this.before = before;
      beginnings.add(Beginnings.at(root));
    }
  }

  SpanParser(
      Grammar grammar,
      RuleScorer scorer,
      SearchSettings settings,
      Sentence sentence,
      Spans spans,
      int count) {
    this.spans = spans;
    this.grammar = grammar;
    this.scorer = scorer;
    this.settings = settings;
    tokens = sentence.tokens();
    chart = new Chart(scorer, settings, tokens, count);
    longestSpan = Math.max(1, settings.distortionLimit());
    root = newRoot();
    outside = new OutsideRules(sentence, scorer);
  }

  List<Derivation> parse() {
    ChartNode glued = chart.beginning();
    for (int word = 0; word < tokens.size(); word++) {
      if (word % REMEMBERED_WORDS == REMEMBERED_WORDS - 1) {
        root = newRoot();
      }
      starts.add(new Start(word, glued, root));
      glued = readTo(word + 1);
    }
    return chart.translations(Objects.requireNonNull(glued));
  }

  private Dot newRoot() {
    return new Dot(grammar.root(), scorer, settings.tableLimit());
  }

  /** Translates the spans that end here, shortest first, and then all words up to here. */
  private @Nullable ChartNode readTo(int end) {
    starts.removeIf(
        start -> end > start.position + longestSpan && !outside.reaches(start.position, end));
    List<Edge> glue = new ArrayList<>();
    for (int i = starts.size() - 1; i >= 0; i--) {
      Start start = starts.get(i);
      translate(start, end, match(start, starts.subList(i + 1, starts.size()), end));
      ChartNode before = start.before;
      if (before != null) {
        start.nodes.forEach((label, node) -> glue.add(glue(before, label, node)));
      }
    }
    return glue.isEmpty() ? null : chart.node(0, end, glue);
  }

  private Edge glue(ChartNode before, int label, ChartNode node) {
    ScoredRule rule = scorer.score(ChartRule.joining(0, 1), grammar.glueScore(label));
    return new Edge(List.of(rule), List.of(before, node));
  }

  /** The beginnings of rules whose last symbol is the span's last word, or a shorter span. */
  private Beginnings match(Start start, List<Start> later, int end) {
    Beginnings matched = new Beginnings();
    if (end - start.position <= longestSpan) {
      if (!outside.isForced(end - 1)) {
        matched.extend(start.beginnings.get(end - 1 - start.position), tokens.get(end - 1));
      }
      for (Start middle : later) {
        Beginnings shorter = start.beginnings.get(middle.position - start.position);
        middle.nodes.forEach((label, node) -> matched.extend(shorter, label, node));
      }
      matched.prune(settings.popLimit());
      start.beginnings.add(matched);
    }
    return matched;
  }

  private void translate(Start start, int end, Beginnings matched) {
    TreeMap<Integer, List<Edge>> edges = new TreeMap<>();
    BiConsumer<Integer, Edge> offer =
        (label, edge) -> edges.computeIfAbsent(label, first -> new ArrayList<>()).add(edge);
    if (spans.allows(start.position, end)) {
      matched.forEachEdge(offer);
    }
    List<ScoredRule> extra = outside.rules(start.position, end, !edges.isEmpty());
    if (!extra.isEmpty()) {
      grammar
          .labelsOf(tokens.subList(start.position, end))
          .forEach(label -> offer.accept(label, new Edge(extra, List.of())));
    }
    start.nodes.clear();
    while (!edges.isEmpty()) {
      int label = edges.firstKey();
      ChartNode node = chart.node(start.position, end, Objects.requireNonNull(edges.remove(label)));
      start.nodes.put(label, node);
      Beginnings loneGap = new Beginnings();
      loneGap.extend(start.beginnings.get(0), label, node);
      loneGap.forEachEdge(offer);
      matched.extend(start.beginnings.get(0), label, node);
    }
  }
}
