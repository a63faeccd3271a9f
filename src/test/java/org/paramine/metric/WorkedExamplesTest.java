package org.paramine.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.paramine.io.InputException;
import org.paramine.metric.meteor.Parameters;
import org.paramine.metric.tokenize.TercomTokenizer;
import org.paramine.text.Language;

/** Scores that can be worked out on paper. */
class WorkedExamplesTest {
  private static final Offset<Double> EXACTLY = within(1e-9);

  // The textbook pair of outputs, in other words: A has three right words in the right order, B
  // has six in the wrong order.
  private static final String REFERENCE = "harbour pilots are trained in night navigation";
  private static final String SYSTEM_A = "harbour pilots training of night sailing";
  private static final String SYSTEM_B = "night navigation harbour pilots are trained";

  @Test
  void precisionAndRecallIgnoreOrder() {
    assertThat(score("prf", SYSTEM_A, REFERENCE)).isCloseTo(100 * 6 / 13.0, EXACTLY);
    assertThat(details("prf", SYSTEM_A)).isEqualTo("(P = 50.0 R = 42.9)");
    assertThat(details("prf", SYSTEM_B)).isEqualTo("(P = 100.0 R = 85.7)");
  }

  @Test
  void errorRatesDifferInWhatAMoveCosts() {
    assertThat(score("wer", SYSTEM_A, REFERENCE)).isCloseTo(100 * 4 / 7.0, EXACTLY);
    assertThat(score("wer", SYSTEM_B, REFERENCE)).isCloseTo(100 * 5 / 7.0, EXACTLY);
    assertThat(score("ter", SYSTEM_B, REFERENCE)).isCloseTo(100 * 2 / 7.0, EXACTLY);
    assertThat(score("per", SYSTEM_B, REFERENCE)).isCloseTo(100 * 1 / 7.0, EXACTLY);
    assertThat(score("per", "a b x y z", "b a c")).isCloseTo(100, EXACTLY);
  }

  @Test
  void bleuMultipliesPrecisionsAndTheBrevityPenalty() {
    assertThat(details("bleu", SYSTEM_B)).startsWith("100.0/80.0/50.0/33.3 (BP = 0.846");
    double expected = 100 * Math.exp(1 - 7 / 6.0) * Math.pow(0.8 * 0.5 / 3, 0.25);
    assertThat(score("bleu", SYSTEM_B, REFERENCE)).isCloseTo(expected, EXACTLY).isBetween(51., 52.);
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, 0, 0, 0.2",
    "FLOOR, 0.025, 0.0333333333333, 0.2",
    "EXP, 0.125, 0.0833333333333, 0.2",
    "ADD_K, 0.2, 0.25, 0.3333333333333"
  })
  void smoothingFillsOrdersWithoutAMatch(
      Bleu.Method method, double trigrams, double fourgrams, double bigrams) {
    Metric bleu = Metrics.named("bleu", options(Bleu.Smoothing.of(method), 2, null));
    double expected =
        100 * Math.exp(1 - 7 / 6.0) * Math.pow(0.5 * bigrams * trigrams * fourgrams, 0.25);
    assertThat(score(bleu, SYSTEM_A, REFERENCE)).isCloseTo(expected, within(1e-6));
  }

  @Test
  void bleuClipsByTheRichestSingleReference() {
    double[] statistics =
        metric("bleu").prepare(List.of("the oar the mast", "the sail")).statistics("the the the");
    assertThat(statistics).containsExactly(3, 2, 2, 0, 0, 0, 3, 2, 1, 0);
  }

  @Test
  void werWithSeveralReferencesTakesTheClosest() {
    assertThat(score("mwer", "a b c d", "x y z", "a b c e f")).isCloseTo(40, EXACTLY);
  }

  @Test
  void gtmRewardsLongRuns() {
    double size = Math.sqrt(4 * 4 + 2 * 2);
    assertThat(score("gtm", SYSTEM_B, REFERENCE)).isCloseTo(2 * size / 13, EXACTLY);
    Bleu.Smoothing any = Bleu.Smoothing.of(Bleu.Method.EXP);
    assertThat(score(Metrics.named("gtm", options(any, 1, null)), SYSTEM_B, REFERENCE))
        .isCloseTo(12 / 13.0, EXACTLY);
    assertThat(score(Metrics.named("gtm", options(any, 5000, null)), SYSTEM_B, REFERENCE))
        .isCloseTo(8 / 13.0, EXACTLY);
  }

  @Test
  void nistWeighsRareWordsMore() {
    // Of four reference words "a" is worth 1 bit and "b" 2; "b" after "a" is worth 1.
    assertThat(score("nist", "a b x y", "a b a c")).isCloseTo(3 / 4.0 + 1 / 3.0, EXACTLY);
  }

  @Test
  void chrfAveragesOverOrders() {
    // Unigrams: 2 of 2 and of 3. Bigrams: 1 of 1 and of 2.
    double recall = (2 / 3.0 + 1 / 2.0) / 2;
    assertThat(score("chrf", "a b", "abc")).isCloseTo(100 * 5 * recall / (4 + recall), EXACTLY);
  }

  @Test
  void originalMeteorCountsStemsAndSynonymsInFull() {
    Metric meteor =
        Metrics.named(
            "meteor", options(Bleu.Smoothing.of(Bleu.Method.EXP), 2, Parameters.ORIGINAL));
    double precision = 5 / 6.0;
    double mean = 10 * precision / (1 + 9 * precision);
    assertThat(score(meteor, "the large boats zzz sail north", "the big boat sailed north"))
        .isCloseTo(mean * (1 - 0.5 * Math.pow(2 / 5.0, 3)), EXACTLY);
  }

  @Test
  void meteorStemsTheTargetLanguage() {
    Metric german = Metrics.named("meteor", Language.of("de"));
    assertThat(score(german, "Häuser", "Haus")).isCloseTo(0.8, EXACTLY);
    assertThat(score("meteor", "Häuser", "Haus")).isZero();
    Metric hindi = Metrics.named("meteor", Language.of("hi"));
    assertThat(score(hindi, "लड़के", "लड़कों")).isCloseTo(0.6, EXACTLY);
  }

  @ParameterizedTest
  @FieldSource("org.paramine.metric.Metrics#NAMES")
  void emptySegmentsHaveAScore(String name) {
    assertThat(score(name, "", "")).isZero();
    assertThat(score(name, "", REFERENCE)).isEqualTo(metric(name).higherIsBetter() ? 0 : 100);
    assertThat(score(name, SYSTEM_A, "")).isEqualTo(metric(name).higherIsBetter() ? 0 : 100);
  }

  @Test
  void aWholeBookOnOneLineIsRefusedWhereItWouldTakeHours() {
    String book = "word ".repeat(50_000);
    assertThat(score("bleu", book, book)).isEqualTo(100);
    assertThatThrownBy(() -> score("wer", book, book))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("50000 words");
  }

  private static MetricOptions options(
      Bleu.Smoothing smoothing, double exponent, Parameters meteor) {
    return new MetricOptions(
        Language.ENGLISH,
        null,
        false,
        smoothing,
        Chrf.DEFAULT,
        TercomTokenizer.DEFAULT,
        false,
        exponent,
        meteor,
        null);
  }

  private static Metric metric(String name) {
    return Metrics.named(name, Language.ENGLISH);
  }

  private static String details(String name, String hypothesis) {
    Metric metric = metric(name);
    return metric.details(metric.prepare(List.of(REFERENCE)).statistics(hypothesis));
  }

  private static double score(String name, String hypothesis, String... references) {
    return score(metric(name), hypothesis, references);
  }

  private static double score(Metric metric, String hypothesis, String... references) {
    return metric.corpusScore(List.of(hypothesis), List.of(List.of(references)));
  }
}
