package org.paramine.corpus.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.corpus.SentencePair;
import org.paramine.text.LanguagePair;

class CleanerTest {
  private static final LanguagePair EN_DE = LanguagePair.of("en", "de");
  private static final CleaningSettings DEFAULTS = CleaningSettings.DEFAULTS;

  private static List<Rule> broken(CleaningSettings settings, SentencePair... pairs) {
    return Cleaner.of(EN_DE, settings).clean(List.of(pairs)).rejected().stream()
        .map(Rejection::rule)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EMPTY        | Good morning.                 | ---
          MOJIBAKE     | The door is green.            | Die TÃ¼r ist grÃ¼n.
          MOJIBAKE     | The door is green.            | Die T\ufffdr ist offen.
          MOJIBAKE     | Itâ€™s open.                  | Es ist offen.
          MARKUP       | Press <b>Enter</b> now.       | Jetzt Eingabe drücken.
          MARKUP       | Salt and pepper               | Salz &amp; Pfeffer
          UNTRANSLATED | Open the door!                | open the door
          RATIO        | Yes.                          | Ja, das habe ich gestern auch schon gesagt.
          NUMBERS      | In 2019 it cost 25 euros.     | 2019 kostete es 52 Euro.
          NUMBERS      | It was built in 1887.         | Es wurde damals gebaut.
          LANGUAGE     | The children are playing in the garden behind the house. | Les enfants jouent dans le jardin derrière la maison.
          """)
  void eachRuleNamesItsFaultAndCanBeSwitchedOff(Rule rule, String source, String target) {
    SentencePair pair = SentencePair.of(source, target);
    assertThat(broken(DEFAULTS, pair)).containsExactly(rule);
    assertThat(broken(DEFAULTS.without(EnumSet.of(rule)), pair)).doesNotContain(rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OK                                   | Einverstanden
          Use a <Directory> section.           | Verwenden Sie einen Abschnitt <Directory>.
          Run apt-get install foo bar.         | Führen Sie apt-get install foo bar aus.
          She said: "Sweet!"                   | Sie sagte: „Süß…“
          Match [[:alpha:]] in names.          | Suche [[:alpha:]] in Namen.
          """)
  void goodPairsStay(String source, String target) {
    assertThat(broken(DEFAULTS, SentencePair.of(source, target))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | 1,234.5 tonnes    | 1 234,5 tonnes
          false | 8 years           | acht Jahre
          false | at 7:30 p.m.      | um 19.30 Uhr
          false | on 03/12/2019     | am 12.3.2019
          false | the 1950-53 war   | der Krieg 1950–1953
          false | in 1997-8         | 1997 und 1998
          false | 50,000 people     | 50 тысяч человек
          false | 10 million people | 1000万人
          false | in 2018           | २०१८ में
          false | in 2019           | 二〇一九年
          false | 385 miles away    | 620 Kilometer entfernt
          true  | 10 metres         | 100 Meter
          true  | in 2018           | २०१९ में
          true  | version 2.4       | Version 2.2
          """)
  void numbersAreComparedByValue(boolean differ, String source, String target) {
    assertThat(Numbers.differ(source, target)).isEqualTo(differ);
    assertThat(Numbers.differ(target, source)).isEqualTo(differ);
  }

  @Test
  void limitsOfLengthAndScoreAreTheUsers() {
    CleaningSettings strict = new CleaningSettings(DEFAULTS.rules(), 12, 2, 0.9);
    assertThat(
            broken(
                strict,
                SentencePair.of("Good morning, all", "Guten Morgen"),
                SentencePair.of("Good day", "Guten Tag").withScore(0.8),
                SentencePair.of("Good night", "Gute Nacht").withScore(0.9)))
        .containsExactly(Rule.LENGTH, Rule.LOW_SCORE);
  }

  @Test
  void duplicatesAreFoundAcrossParts() {
    Cleaner cleaner = Cleaner.of(EN_DE, DEFAULTS);
    SentencePair first = SentencePair.of("Step 1: wait.", "Schritt 1: warten.");
    SentencePair other = SentencePair.of("Step 1: wait.", "Schritt 1: abwarten.");
    cleaner.clean(List.of(first));
    Cleaning second =
        cleaner.clean(List.of(first, SentencePair.of("STEP 2 - wait", "Schritt 2, warten"), other));
    assertThat(second.kept()).containsExactly(other);
    assertThat(second.count().lost()).isEqualTo(Map.of("duplicate", 1L, "near-duplicate", 1L));
  }

  @Test
  void aDroppedPairDoesNotShadowItsGoodTwin() {
    assertThat(
            broken(
                DEFAULTS,
                SentencePair.of("Room 12", "Zimmer 21"),
                SentencePair.of("Room 12", "Zimmer 12")))
        .containsExactly(Rule.NUMBERS);
  }

  @Test
  void ratiosAllowForDenseScripts() {
    SentencePair pair =
        SentencePair.of(
            "The continent has made some significant socio-economic gains over the last decade.",
            "这片大陆近十年取得了显著的社会经济成就。");
    assertThat(Cleaner.forMining(LanguagePair.of("en", "zh")).clean(List.of(pair)).kept())
        .containsExactly(pair);
  }
}
