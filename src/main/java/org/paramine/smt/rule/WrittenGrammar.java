package org.paramine.smt.rule;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.chart.ChartFeatures;
import org.paramine.smt.chart.ChartRule;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.TableScores;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.text.Vocabulary;

/** A grammar of listed rules with labelled gaps. The first rule's label is that of a sentence. */
public final class WrittenGrammar implements Grammar {
  /** A whole parse beats any glued one, unless it has to leave a word untranslated. */
  private static final double SENTENCE_SCORE = -40;

  private static final double FRAGMENT_SCORE = -60;

  /** A label that no gap has. */
  private static final int PUNCTUATION = Integer.MAX_VALUE;

  private final Branch root = new Branch();
  private final Vocabulary labels = new Vocabulary();
  private final List<Integer> wordLabels;
  private final int sentenceLabel;

  private static final class Branch implements Prefix {
    final Map<String, Branch> words = new HashMap<>(2);
    final Map<Integer, Branch> gaps = new HashMap<>(2);
    final Map<Integer, List<ChartRule>> rules = new TreeMap<>();

    @Override
    public @Nullable Prefix afterWord(String word) {
      return words.get(composed(word));
    }

    @Override
    public @Nullable Prefix afterGap(int label) {
      return gaps.get(label);
    }

    @Override
    public Map<Integer, List<ChartRule>> rules() {
      return rules;
    }
  }

  /**
   * Takes at least one rule.
   *
   * @throws IllegalArgumentException if rules of a lone gap lead in a circle
   */
  public WrittenGrammar(List<WrittenRule> rules) {
    numberLabels(rules);
    rules.forEach(this::add);
    sentenceLabel = labels.id(rules.get(0).label());
    List<Integer> ofWords =
        rules.stream()
            .filter(rule -> rule.source().stream().allMatch(WrittenRule.Symbol::isWord))
            .map(rule -> labels.id(rule.label()))
            .distinct()
            .toList();
    wordLabels = ofWords.isEmpty() ? List.of(sentenceLabel) : ofWords;
  }

  /** The grammar with its own feature, the logarithm of the rules' weights, and then any others. */
  public GrammarModel model(Feature... others) {
    Feature weights = new TableScores(new FeatureGroup("Grammar0", 1));
    List<Feature> features = Stream.concat(Stream.of(weights), Stream.of(others)).toList();
    return new GrammarModel(this, new ChartFeatures(features, List.of()));
  }

  /** Numbers each label after those that it is made of by unary rules. */
  private void numberLabels(List<WrittenRule> rules) {
    Map<String, List<String>> madeOf = new LinkedHashMap<>();
    for (WrittenRule rule : rules) {
      List<String> parts = madeOf.computeIfAbsent(rule.label(), label -> new ArrayList<>());
      if (rule.isUnary()) {
        parts.add(rule.source().get(0).text());
      }
    }
    while (!madeOf.isEmpty()) {
      List<String> ready =
          madeOf.entrySet().stream()
              .filter(label -> label.getValue().stream().noneMatch(madeOf::containsKey))
              .map(Map.Entry::getKey)
              .toList();
      if (ready.isEmpty()) {
        throw new IllegalArgumentException(
            "rules whose source is a lone gap lead in a circle among %s; remove one of them"
                .formatted(String.join(", ", madeOf.keySet())));
      }
      ready.forEach(labels::intern);
      ready.forEach(madeOf::remove);
    }
  }

  private void add(WrittenRule rule) {
    Branch branch = root;
    for (WrittenRule.Symbol symbol : rule.source()) {
      branch =
          symbol.isWord()
              ? branch.words.computeIfAbsent(composed(symbol.text()), word -> new Branch())
              : branch.gaps.computeIfAbsent(labels.intern(symbol.text()), label -> new Branch());
    }
    branch
        .rules
        .computeIfAbsent(labels.id(rule.label()), label -> new ArrayList<>(1))
        .add(rule.toRule());
  }

  /** An accent is the same whether an editor saves it in its letter or after it. */
  private static String composed(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFC);
  }

  @Override
  public Prefix root() {
    return root;
  }

  @Override
  public List<Integer> wordLabels() {
    return wordLabels;
  }

  /** An unknown word may be a noun, but a full stop or a comma must stay where it is. */
  @Override
  public List<Integer> labelsOf(List<String> words) {
    boolean isPunctuation =
        words.stream().flatMapToInt(String::codePoints).noneMatch(Character::isLetterOrDigit);
    return isPunctuation ? List.of(PUNCTUATION) : wordLabels;
  }

  @Override
  public double glueScore(int label) {
    return label == sentenceLabel ? SENTENCE_SCORE : FRAGMENT_SCORE;
  }
}
