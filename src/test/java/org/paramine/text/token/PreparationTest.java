package org.paramine.text.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.text.Language;
import org.paramine.text.Spaces;

class PreparationTest {
  private final Preparation english =
      Preparation.learn(
          Language.of("en"), List.of("The cat saw the dog in Paris.", "We set PATH to a path."));

  @Test
  void firstWordsGetTheirUsualCase() {
    assertThat(english.prepare("The dog. Paris! PATH? Unseen. 2.1. Cat"))
        .isEqualTo(Spaces.split("the dog . Paris ! PATH ? Unseen . 2.1 . cat"));
  }

  @Test
  void sentencesAreCapitalisedButNamesAreNot() {
    assertThat(english.finish(Spaces.split("\"￭ the cat . ￭\" so . mod_ssl runs ."), "Die Katze"))
        .isEqualTo("\"The cat.\" So. mod_ssl runs.");
  }

  @Test
  void aSourceInLowerCaseKeepsTheFirstWordSo() {
    assertThat(english.finish(List.of("the", "cat"), "die Katze")).isEqualTo("the cat");
    assertThat(english.finish(List.of("the", "cat"), "बिल्ली")).isEqualTo("The cat");
  }

  @Test
  void anUntranslatedJapaneseWordIsNotGluedToItsEnglishNeighbours() {
    assertThat(english.finish(Spaces.split("the 価格 is low ."), "価格は安い。"))
        .isEqualTo("The 価格 is low.");
  }

  @Test
  void typographyIsLearntAndStored(@TempDir Path folder) throws IOException {
    String text = "Voici l’eau\u00A0: «\u00A0froide\u00A0»; et l’air?";
    Preparation.learn(Language.of("fr"), List.of(text)).write(folder.resolve("fr"));
    Preparation french = Preparation.read(folder.resolve("fr"));

    assertThat(french.finish(french.prepare("Voici l'eau: « froide » ; et l'air ?"), "Here"))
        .isEqualTo(text);
  }

  @Test
  void tokenisedTextStaysAsItIs(@TempDir Path folder) throws IOException {
    Preparation.tokenized().write(folder);
    Preparation read = Preparation.read(folder);

    assertThat(read.finish(read.prepare("the  end. ( A )"), "X")).isEqualTo("the end. ( A )");
  }

  @Test
  void lengthFilterDropsEmptyLongAndLopsidedPairs() {
    LengthFilter filter = new LengthFilter(10, 3);

    assertThat(filter.accepts(3, 9)).isTrue();
    assertThat(List.of(filter.accepts(0, 0), filter.accepts(11, 10), filter.accepts(7, 2)))
        .containsOnly(false);
  }
}
