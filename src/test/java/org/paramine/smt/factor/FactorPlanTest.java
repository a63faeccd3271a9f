package org.paramine.smt.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.io.InputException;
import org.paramine.smt.factor.word.Factor;

class FactorPlanTest {
  @Test
  void readsBackWhatItWrites() {
    FactorPlan plan = FactorPlan.standard(Set.of(Factor.TAG), Set.of(Factor.RELATION));
    assertThat(FactorPlan.parse(plan.toString())).isEqualTo(plan);
    assertThat(plan.sourceFactors()).contains(Factor.TAG).doesNotContain(Factor.RELATION);
  }

  @Test
  void translatesSurfacesUnlessToldOtherwiseWhateverTheCaseAndSpacing() {
    assertThat(FactorPlan.parse(" Model  TAG + suffix\n"))
        .hasToString("translate surface to surface, model suffix+tag");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "model gender; there is no factor",
        "lemma to lemma; is no step",
        "model tag,; is no step",
        "translate lemma to lemma; generate surface from lemma",
        "translate lemma to lemma, generate surface from tag; no step before it gives",
        "model tag, else model lemma; has no translation step",
        "model tag, else generate surface from lemma; no step before it gives"
      })
  void namesWhatIsWrong(String steps, String message) {
    assertThatThrownBy(() -> FactorPlan.parse(steps))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
