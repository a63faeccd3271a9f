package org.paramine.system.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paramine.io.Progress;
import org.paramine.lexicon.dictionary.Entry;
import org.paramine.smt.rule.WrittenRule;
import org.paramine.smt.rule.WrittenRule.Symbol;
import org.paramine.text.Spaces;

/** Turns dictionary entries into rules without gaps, labelled by their word categories. */
final class DictionaryRules {
  /** The label of words without a category. The space keeps it from being a user's label. */
  private static final String ANY = "any word";

  /** Below 1, so that the grammar's own word wins, and a listed phrase beats its words. */
  private static final float FIRST_WEIGHT = 0.9f;

  /** A word that is known to have a category beats one that is only assumed to. */
  private static final float ASSUMED_WEIGHT = 0.5f;

  private static final int CATEGORIES_NAMED = 5;

  private final List<WrittenRule> grammar;
  private final Set<String> gapLabels = new LinkedHashSet<>();
  private final Map<String, String> labelsInAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Word, Set<String>> translations = new LinkedHashMap<>();

  private record Word(String label, String text) {}

  DictionaryRules(List<WrittenRule> grammar) {
    this.grammar = grammar;
    for (WrittenRule rule : grammar) {
      rule.source().stream().filter(gap -> !gap.isWord()).forEach(gap -> gapLabels.add(gap.text()));
    }
    Stream.concat(gapLabels.stream(), grammar.stream().map(WrittenRule::label))
        .forEach(label -> labelsInAnyCase.putIfAbsent(label, label));
  }

  /** Takes entries from source to target, and warns of categories that the grammar lacks. */
  void add(List<Entry> entries, Path file, Progress progress) {
    Map<String, Integer> unused = new TreeMap<>();
    for (Entry entry : entries) {
      List<String> labels =
          entry.categories().stream().map(this::labelOf).flatMap(Optional::stream).toList();
      if (labels.isEmpty()) {
        entry.categories().forEach(category -> unused.merge(category, 1, Integer::sum));
      }
      for (String label : labels.isEmpty() ? List.of(ANY) : labels) {
        translations
            .computeIfAbsent(new Word(label, entry.headword()), word -> new LinkedHashSet<>(2))
            .add(entry.translation());
      }
    }
    if (!unused.isEmpty()) {
      progress.warn(
          "%s: the grammar has no label for categories such as %s, so their words fit any word's gap"
              .formatted(file, commonest(unused)));
    }
  }

  private Optional<String> labelOf(String category) {
    return Optional.ofNullable(
        gapLabels.contains(category) ? category : labelsInAnyCase.get(category));
  }

  private static String commonest(Map<String, Integer> counts) {
    return counts.keySet().stream()
        .sorted(
            Comparator.comparing((String category) -> counts.getOrDefault(category, 0)).reversed())
        .limit(CATEGORIES_NAMED)
        .collect(Collectors.joining(", "));
  }

  /** The grammar's rules and then the dictionaries', in which earlier translations weigh more. */
  List<WrittenRule> rules() {
    List<WrittenRule> rules = new ArrayList<>(grammar);
    translations.forEach(
        (word, alternatives) -> {
          int rank = 1;
          for (String translation : alternatives) {
            rules.add(
                new WrittenRule(
                    word.label(), words(word.text()), words(translation), FIRST_WEIGHT / rank++));
          }
        });
    if (translations.keySet().stream().anyMatch(word -> word.label().equals(ANY))) {
      List<Symbol> any = List.of(new Symbol(ANY, 0));
      wordLabels(rules)
          .forEach(label -> rules.add(new WrittenRule(label, any, any, ASSUMED_WEIGHT)));
    }
    return rules;
  }

  /** The labels of rules without gaps, and those that are left for a dictionary to fill. */
  private Set<String> wordLabels(List<WrittenRule> rules) {
    Set<String> labels = new LinkedHashSet<>(gapLabels);
    grammar.forEach(rule -> labels.remove(rule.label()));
    rules.stream()
        .filter(rule -> rule.source().stream().allMatch(Symbol::isWord))
        .forEach(rule -> labels.add(rule.label()));
    labels.remove(ANY);
    return labels;
  }

  private static List<Symbol> words(String phrase) {
    return Spaces.split(phrase).stream().map(Symbol::word).toList();
  }
}
