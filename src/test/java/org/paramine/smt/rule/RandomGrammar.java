package org.paramine.smt.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.paramine.io.Progress;
import org.paramine.lm.KneserNey;
import org.paramine.lm.LanguageModel;
import org.paramine.smt.chart.ChartFeatures;
import org.paramine.smt.chart.ChartRule;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.TableScores;
import org.paramine.smt.feature.TargetModel;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.model.Weights;

/** A small labelled grammar with a language model, and all its translations by brute force. */
final class RandomGrammar {
  private static final List<String> LABELS = List.of("S", "A", "B");
  private static final double GRAMMAR_WEIGHT = 0.7;
  private static final double MODEL_WEIGHT = 0.4;

  private final Random random;
  private final List<WrittenRule> rules = new ArrayList<>();
  private final LanguageModel model;

  RandomGrammar(long seed) {
    random = new Random(seed);
    rules.add(rule("S", List.of(new WrittenRule.Symbol("A", 0))));
    for (String word : List.of("a", "b")) {
      rules.add(rule(pick(LABELS), List.of(new WrittenRule.Symbol(word, ChartRule.WORD))));
    }
    while (rules.size() < 12) {
      List<WrittenRule.Symbol> source = new ArrayList<>();
      int gaps = 0;
      for (int i = 2 + random.nextInt(2); i > 0; i--) {
        source.add(
            random.nextInt(3) == 0
                ? new WrittenRule.Symbol(pick(List.of("a", "b")), ChartRule.WORD)
                : new WrittenRule.Symbol(pick(LABELS), gaps++));
      }
      rules.add(rule(pick(LABELS), source));
    }
    model = KneserNey.train(Stream.generate(() -> words(6)).limit(20).toList(), 3, Progress.SILENT);
  }

  private WrittenRule rule(String label, List<WrittenRule.Symbol> source) {
    List<WrittenRule.Symbol> target = new ArrayList<>(source);
    target.removeIf(WrittenRule.Symbol::isWord);
    words(3).forEach(word -> target.add(new WrittenRule.Symbol(word, ChartRule.WORD)));
    Collections.shuffle(target, random);
    return new WrittenRule(label, source, target, 0.1f + 0.9f * random.nextFloat());
  }

  private List<String> words(int bound) {
    return Stream.generate(() -> pick(List.of("x", "y", "z")))
        .limit(random.nextInt(bound))
        .toList();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  List<String> sentence(int length) {
    return Stream.generate(() -> pick(List.of("a", "b"))).limit(length).toList();
  }

  Decoder decoder(SearchSettings search) {
    List<Feature> features =
        List.of(
            new TableScores(new FeatureGroup("Grammar0", 1)),
            new TargetModel("LM0", model, UnaryOperator.identity()));
    Model whole =
        new GrammarModel(new WrittenGrammar(rules), new ChartFeatures(features, List.of()));
    return whole.decoder(new Weights(whole.layout(), GRAMMAR_WEIGHT, MODEL_WEIGHT), search);
  }

  /** The value of LM0. */
  double fluency(List<String> translation) {
    return Math.log(10) * model.score(translation);
  }

  /** Each translation's best score. */
  Map<List<String>, Double> bruteForce(List<String> source, int longestSpan) {
    Map<List<String>, Double> all = glued(source, longestSpan);
    all.replaceAll((words, score) -> score + MODEL_WEIGHT * fluency(words));
    return all;
  }

  private Map<List<String>, Double> glued(List<String> source, int longestSpan) {
    Map<List<String>, Double> all =
        new HashMap<>(source.isEmpty() ? Map.of(List.of(), 0.0) : Map.of());
    for (int cut = 1; cut <= Math.min(longestSpan, source.size()); cut++) {
      Map<List<String>, Double> rest = glued(source.subList(cut, source.size()), longestSpan);
      for (String label : LABELS) {
        double glue = label.equals("S") ? -40 : -60;
        derived(label, source.subList(0, cut))
            .forEach(
                (first, a) ->
                    rest.forEach(
                        (second, b) ->
                            all.merge(
                                Stream.concat(first.stream(), second.stream()).toList(),
                                a + b + glue,
                                Math::max)));
      }
    }
    return all;
  }

  private Map<List<String>, Double> derived(String label, List<String> words) {
    Map<List<String>, Double> all = new HashMap<>();
    for (WrittenRule rule : rules) {
      if (rule.label().equals(label)) {
        fill(rule, 0, words, List.of(), GRAMMAR_WEIGHT * Math.log(rule.weight()), all);
      }
    }
    return all;
  }

  private void fill(
      WrittenRule rule,
      int matched,
      List<String> rest,
      List<List<String>> gaps,
      double score,
      Map<List<String>, Double> all) {
    int left = rule.source().size() - matched;
    if (left == 0 && rest.isEmpty()) {
      List<String> target = new ArrayList<>();
      rule.target().forEach(s -> target.addAll(s.isWord() ? List.of(s.text()) : gaps.get(s.gap())));
      all.merge(target, score, Math::max);
    }
    for (int cut = 1; left > 0 && cut <= rest.size() - left + 1; cut++) {
      WrittenRule.Symbol next = rule.source().get(matched);
      List<String> after = rest.subList(cut, rest.size());
      if (!next.isWord()) {
        derived(next.text(), rest.subList(0, cut))
            .forEach(
                (filler, own) -> {
                  var more = Stream.concat(gaps.stream(), Stream.of(filler)).toList();
                  fill(rule, matched + 1, after, more, score + own, all);
                });
      } else if (cut == 1 && rest.get(0).equals(next.text())) {
        fill(rule, matched + 1, after, gaps, score, all);
      }
    }
  }
}
