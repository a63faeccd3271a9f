package org.paramine.ebmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.paramine.ebmt.WrittenExamples.member;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.ebmt.classes.Member;
import org.paramine.ebmt.match.ExampleBase;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;
import org.paramine.text.Spaces;

class ExampleModelTest {
  private static final LanguagePair LANGUAGES =
      new LanguagePair(Language.ENGLISH, Language.of("de"));

  private static List<String> wholeFragments(ExampleBase base, String text) {
    List<String> tokens = Spaces.split(text);
    return new SentenceMatches(base, tokens)
        .lattice().translations(tokens).stream()
            .map(pair -> String.join(" ", pair.target()))
            .toList();
  }

  @Test
  void gapIsFilledOnlyByWordWithOneClearTranslation() {
    var base =
        new ExampleBase(
            WrittenExamples.of(
                "has seen dogs today | hat heute Hunde gesehen | 0-0 1-3 2-2 3-1",
                "cats | Katzen",
                "banks | Ufer",
                "banks | Banken"),
            EquivalenceClasses.NONE);
    assertThat(wholeFragments(base, "has seen cats today"))
        .containsExactly("hat heute Katzen gesehen");
    assertThat(wholeFragments(base, "has seen Rex today")).containsExactly("hat heute Rex gesehen");
    assertThat(wholeFragments(base, "has seen banks today")).isEmpty();
    assertThat(wholeFragments(base, "has seen cats cats today")).isEmpty();
  }

  @Test
  void classesFillTheirPlacesInTheTargetsOrder() {
    AlignedCorpus corpus =
        WrittenExamples.of("12 trains to Munich | nach München 12 Züge | 0-2 1-3 2-0 3-1");
    List<Member> towns =
        List.of(member("town", "Munich", "München"), member("town", "The Hague", "Den Haag"));
    var general = new ExampleBase(corpus, EquivalenceClasses.of(towns, List.of()));
    String input = "345 trains to The Hague";
    assertThat(wholeFragments(general, input)).containsExactly("nach Den Haag 345 Züge");
    assertThat(new SentenceMatches(general, Spaces.split(input)).longestMatches()).containsOnly(5);
    assertThat(wholeFragments(new ExampleBase(corpus, EquivalenceClasses.NONE), input)).isEmpty();
  }

  /** Only the overlap of "a b" and "b c" says that c is z here: alone, it is more often w. */
  @Test
  void overlapChoosesFragmentsThatAgree() {
    var base =
        new ExampleBase(
            WrittenExamples.of("a b | x y", "b c | y z", "c | w", "c | w", "c | w"),
            EquivalenceClasses.NONE);
    assertThat(best(base, false).tokens()).containsExactly("x", "y", "w");
    assertThat(best(base, true).tokens()).containsExactly("x", "y", "z");
  }

  private static Derivation best(ExampleBase base, boolean overlap) {
    var model = new ExampleModel(LANGUAGES, base, List.of(), overlap);
    FeatureLayout layout = model.layout();
    double[] weights = new double[layout.size()];
    weights[layout.offset("TranslationModel0") + 2] = 1;
    if (overlap) {
      Arrays.fill(weights, layout.offset("Overlap0"), weights.length, 1);
    }
    Derivation best =
        model
            .decoder(new Weights(layout, weights), SearchSettings.of(0))
            .translate(Sentence.of(List.of("a", "b", "c")), 1)
            .get(0);
    assertThat(
            IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * best.features()[i])
                .sum())
        .isCloseTo(best.score(), within(1e-6));
    return best;
  }
}
