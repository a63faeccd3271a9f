package org.paramine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource({
    "de, de",
    "DE, de",
    "de-DE, de",
    "de_AT, de",
    "deu, de",
    "ger, de",
    "German, de",
    "Deutsch, de",
    "German (Austria), de",
    "zh-Hant-TW, zh",
    "cmn, zh",
    "pes, fa",
    "iw, he",
    "nb, no",
    "nob, no",
    "oci, oc",
    "ast, ast",
    "Bengali, bn",
    "hin_Deva, hi",
    "mai, mai"
  })
  void readsCodesTagsAndNames(String label, String code) {
    assertThat(Language.of(label).code()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "xx", "qqq", "und", "Germann", "it is", "x-default"})
  void refusesWhatIsNoLanguage(String label) {
    assertThatThrownBy(() -> Language.of(label)).hasMessageContaining("unknown language");
  }
}
