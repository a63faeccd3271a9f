package org.paramine.smt.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paramine.io.InputException;
import org.paramine.smt.decode.PhraseModel;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.phrase.PhrasePair;
import org.paramine.smt.phrase.VerbatimGuard;

/** One sentence's rules that no grammar has: given translations, and copies of unknown words. */
public final class OutsideRules {
  private final RuleScorer scorer;
  private final List<String> tokens;
  private final BitSet forced = new BitSet();
  private final Map<Integer, List<Sentence.Given>> givenByStart = new HashMap<>();

  public OutsideRules(Sentence sentence, RuleScorer scorer) {
    if (!sentence.constraints().isEmpty()) {
      throw new InputException(
          "walls and zones need a phrase-based or factored system; remove them");
    }
    this.scorer = scorer;
    tokens = sentence.tokens();
    for (Sentence.Given given : sentence.given()) {
      givenByStart.computeIfAbsent(given.start(), start -> new ArrayList<>()).add(given);
      if (given.isForced()) {
        forced.set(given.start(), given.end());
      }
    }
  }

  /** Whether the grammar is barred from a word. */
  public boolean isForced(int word) {
    return forced.get(word);
  }

  /** Whether a span that starts here and has a given translation reaches as far as {@code end}. */
  public boolean reaches(int start, int end) {
    return givenAt(start).stream().anyMatch(given -> given.end() >= end);
  }

  /** The rules for a span. A word is copied only if neither the grammar nor the user has one. */
  public List<ScoredRule> rules(int start, int end, boolean grammarHasOne) {
    List<String> words = tokens.subList(start, end);
    List<ScoredRule> rules = new ArrayList<>();
    for (Sentence.Given given : givenAt(start)) {
      if (given.end() == end) {
        rules.add(rule(words, given.translation(), Math.log(given.probability())));
      }
    }
    if (words.size() == 1 && !grammarHasOne && rules.isEmpty() && !isForced(start)) {
      List<String> copy = List.of(VerbatimGuard.copyOf(words.get(0)));
      rules.add(rule(words, copy, copy.equals(words) ? PhraseModel.UNKNOWN_WORD_SCORE : 0));
    }
    return rules;
  }

  private List<Sentence.Given> givenAt(int start) {
    return givenByStart.getOrDefault(start, List.of());
  }

  private ScoredRule rule(List<String> source, List<String> target, double bonus) {
    return scorer.score(ChartRule.of(PhrasePair.unscored(source, target)), bonus);
  }
}
