package org.paramine.smt.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.paramine.smt.chart.ChartRule;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.model.Weights;

class GrammarModelTest {
  @Property(tries = 80, seed = "4")
  void nbestListsAreThoseOfBruteForce(@ForAll long seed) {
    RandomGrammar grammar = new RandomGrammar(seed);
    List<String> source = grammar.sentence(Math.floorMod(seed, 6));
    int longestSpan = 2 + Math.floorMod(seed / 6, 4);
    Map<List<String>, Double> expected = grammar.bruteForce(source, longestSpan);

    List<Derivation> found =
        grammar
            .decoder(new SearchSettings(longestSpan, 1 << 24, 1 << 24, 1e9, 100))
            .translate(Sentence.of(source), 20);

    List<Double> best = expected.values().stream().sorted(Comparator.reverseOrder()).toList();
    assertThat(found).hasSize(Math.min(20, best.size()));
    assertThat(found.stream().map(Derivation::tokens)).doesNotHaveDuplicates();
    for (int rank = 0; rank < found.size(); rank++) {
      Derivation derivation = found.get(rank);
      assertThat(derivation.score()).isCloseTo(best.get(rank), within(1e-3));
      assertThat(derivation.score()).isCloseTo(expected.get(derivation.tokens()), within(1e-3));
      assertThat(derivation.features()[1])
          .isCloseTo(grammar.fluency(derivation.tokens()), within(1e-3));
    }
  }

  @Test
  void forcedTranslationsHoldEvenBeyondTheLongestSpan() {
    var given = new Sentence.Given(1, 5, List.of("given"), 1, true);
    var sentence = new Sentence(List.of("a", "b", "a", "new", "b", "newer"), List.of(given));

    List<Derivation> found =
        new RandomGrammar(1).decoder(new SearchSettings(2, 50, 50, 1e9, 9)).translate(sentence, 9);

    assertThat(found)
        .isNotEmpty()
        .allSatisfy(
            derivation -> {
              assertThat(derivation.phrases())
                  .contains(new Derivation.Phrase(1, 5, List.of("given")));
              assertThat(derivation.tokens()).contains("newer").doesNotContain("new");
            });
  }

  @Test
  void aVeryLongLineNeedsNoDeepCalls() {
    Model model =
        new WrittenGrammar(List.of(entry("a", "x", 1), entry("b", "y", 1), entry("b", "z", 0.5f)))
            .model();
    List<String> line = new ArrayList<>(Collections.nCopies(20_000, "a"));
    line.set(0, "b");

    List<Derivation> found =
        model
            .decoder(new Weights(model.layout(), 1), model.search(5))
            .translate(Sentence.of(line), 3);

    assertThat(found.stream().map(each -> String.join("", each.tokens())))
        .containsExactly("y" + "x".repeat(19_999), "z" + "x".repeat(19_999));
  }

  private static WrittenRule entry(String source, String target, float weight) {
    return new WrittenRule(
        "S",
        List.of(new WrittenRule.Symbol(source, ChartRule.WORD)),
        List.of(new WrittenRule.Symbol(target, ChartRule.WORD)),
        weight);
  }
}
