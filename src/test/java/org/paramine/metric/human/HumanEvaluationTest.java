package org.paramine.metric.human;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HumanEvaluationTest {
  private static final Scale FIVE_POINTS = new Scale(1, 5);

  @Test
  void summarisesASystem() {
    Summary summary = evaluate("5543215432").systems().get(0);
    assertThat(summary.mean()).isCloseTo(3.4, within(1e-9));
    assertThat(summary.weighted()).isCloseTo(100 * (3 + 0.8 * 2 + 0.6 * 2) / 10, within(1e-9));
    assertThat(summary.sser()).isCloseTo(40, within(1e-9));
  }

  @Test
  void cohensKappaOfATwoByTwoTable() {
    // Both say 1 twenty times and 2 fifteen times; they differ five times and ten times.
    String first = "1".repeat(25) + "2".repeat(25);
    String second = "1".repeat(20) + "2".repeat(5) + "1".repeat(10) + "2".repeat(15);
    Agreement agreement = evaluate(first, second).agreement().get(0);
    assertThat(agreement.observed()).isCloseTo(0.7, within(1e-9));
    assertThat(agreement.cohenKappa()).isCloseTo(0.4, within(1e-9));
    assertThat(agreement.fleissKappa()).isCloseTo((0.7 - 0.505) / 0.495, within(1e-9));
  }

  @Test
  void krippendorffsOwnExampleWithMissingRatings() {
    Agreement agreement =
        evaluate("123321412...", "1233224125.3", ".3332342251.", "12332441251.").agreement().get(0);
    assertThat(agreement.translations()).isEqualTo(11);
    assertThat(agreement.krippendorffAlpha()).isCloseTo(0.849, within(0.0005));
  }

  @Test
  void agreementIsUndefinedWhenAllRatingsAreTheSame() {
    Agreement agreement = evaluate("444", "444").agreement().get(0);
    assertThat(agreement.observed()).isEqualTo(1);
    assertThat(agreement.cohenKappa()).isNull();
    assertThat(agreement.krippendorffAlpha()).isNull();
  }

  /** Each string is one rater's ratings of the segments, with a period for none. */
  private static HumanEvaluation evaluate(String... raters) {
    List<Rating> ratings = new ArrayList<>();
    for (int rater = 0; rater < raters.length; rater++) {
      for (int segment = 0; segment < raters[rater].length(); segment++) {
        char value = raters[rater].charAt(segment);
        if (value != '.') {
          ratings.add(new Rating("adequacy", "system", segment + 1, "r" + rater, value - '0'));
        }
      }
    }
    return HumanEvaluation.of(ratings, FIVE_POINTS, List.of());
  }
}
