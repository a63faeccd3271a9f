package org.paramine.ebmt.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.align.document.search.Searcher;
import org.paramine.corpus.SentencePair;
import org.paramine.corpus.format.Sides;
import org.paramine.ebmt.memory.TranslationMemory.FuzzyMatch;
import org.paramine.io.Progress;
import org.paramine.text.Language;

/** The sample texts are model-written. */
class TranslationMemoryTest {
  private static final List<String> ANIMALS =
      List.of(
          "the black cat sleeps", "le chat noir dort",
          "the white cat eats", "le chat blanc mange",
          "a black dog eats", "un chien noir mange",
          "a white dog runs", "un chien blanc court",
          "the bird sleeps", "le oiseau dort",
          "a bird runs", "un oiseau court",
          "the black horses", "les chevaux noirs",
          "a cat runs", "un chat court");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | Save the file. | Save  the file. | 100 | Save the file.
          en | Save the file. | save the file. | 99 | [-Save-]{+save+} the file.
          en | Save the file. | Save the files. | 75 | Save the [-file-]{+files+}.
          en | Save the file. | Save the new file. | 80 | Save the{+ new+} file.
          en | the file is saved | now the file is saved | 80 | {+now +}the file is saved
          en | Take 1.5 mg daily | Take 15 mg daily | 75 | Take [-1.5-]{+15+} mg daily
          en | a [-b-] {c} \\ | a [-b-] {d} \\ | 90 | a \\[-b-\\] \\{[-c-]{+d+}\\} \\\\
          en | Good 👍 work | Good 👎 work | 66 | Good [-👍-]{+👎+} work
          de | Das Cafe\u0301 ist zu | Das Café ist zu | 100 | Das Cafe\u0301 ist zu
          zh | 我喜欢喝茶。 | 我喜欢喝水。 | 83 | 我喜欢喝[-茶-]{+水+}。
          ja | これはほんです | それはほんです | 85 | [-こ-]{+そ+}れはほんです
          th | ฉันชอบกินข้าว | ฉันชอบกินปลา | 75 | ฉันชอบกิน[-ข้าว-]{+ปลา+}
          ar | ذهب الولد إلى المدرسة | ذهب الولد إلى السوق | 75 | ذهب الولد إلى [-المدرسة-]{+السوق+}
          he | שָׁלוֹם לך | שלום לך | 99 | [-שָׁלוֹם-]{+שלום+} לך
          hi | यह किताब नई है | यह किताब पुरानी है | 75 | यह किताब [-नई-]{+पुरानी+} है
          """)
  void givesThePercentageAndMarksTheDifferences(
      String language, String stored, String query, int percent, String marked) throws IOException {
    try (var memory = Memories.of(folder, language, "fr", List.of(stored, "oui"))) {
      FuzzyMatch match = memory.matches(query, Language.of(language), 50, 1).get(0);

      assertThat(match.percent()).isEqualTo(percent);
      assertThat(match.differences().bracketed()).isEqualTo(marked);
    }
  }

  @Test
  void theSameTextComesFirstAndRepeatsAndUntranslatedTextsAreLeftOut() throws IOException {
    List<String> texts =
        List.of("Open", "", "open", "ouvert", "Open", "Ouvrir", "Open", "Ouvrir", "Open", "Ouvrez");
    try (var memory = Memories.of(folder, "en", "fr", texts)) {
      assertThat(memory.matches("Open", Language.ENGLISH, 70, 9))
          .extracting(FuzzyMatch::number)
          .containsExactly(2, 4, 1);
      assertThat(memory.matches(" ", Language.ENGLISH, 1, 9)).isEmpty();
      assertThat(memory.size()).isEqualTo(5);
      assertThat(memory.pair(3)).isEqualTo(SentencePair.of("Open", "Ouvrir"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          black cat | false | the [[black cat]] sleeps | le [[chat noir]] dort
          blanc | false | the [[white]] cat eats | le chat [[blanc]] mange
          noirs | false | the [[black]] horses | les chevaux [[noirs]]
          +dog -black | true | a white [[dog]] runs | un [[chien]] blanc court
          "horse:* ( | false | the black [[horses]] | les [[chevaux]] noirs
          """)
  void theConcordanceMarksTheQueryAndItsTranslation(
      String query, boolean syntax, String source, String target) throws IOException {
    try (var memory = Memories.of(folder, "en", "fr", ANIMALS)) {
      var usage = memory.concordance().find(new Searcher.Request(query, syntax, null, 1)).get(0);

      assertThat(usage.source().bracketed()).isEqualTo(source);
      assertThat(usage.target().bracketed()).isEqualTo(target);
    }
  }

  @ParameterizedTest
  @CsvSource({"ありがとう, false", "\"ありがとう\", true"})
  void findsAWordInsideARunOfKana(String query, boolean syntax) throws IOException {
    try (var memory = Memories.of(folder, "ja", "en", List.of("どうもありがとうございます", "Thanks"))) {
      var usage = memory.concordance().find(new Searcher.Request(query, syntax, null, 1)).get(0);

      assertThat(usage.source().bracketed()).contains("も[[ありがとう]]ございます");
    }
  }

  @Test
  void aWordInKatakanaIsMarkedWhole() throws IOException {
    List<String> texts =
        List.of("tennis", "テニス", "tennis too", "テニスも", "test", "テスト", "a test too", "テストも");
    try (var memory = Memories.of(folder, "en", "ja", texts)) {
      assertThat(memory.concordance().find(new Searcher.Request("tennis", false, null, 2)))
          .extracting(usage -> usage.target().bracketed())
          .containsExactly("[[テニス]]", "[[テニス]]も");
    }
  }

  @Test
  void linksTheWordsOfAPair() throws IOException {
    try (var memory = Memories.of(folder, "en", "fr", ANIMALS)) {
      assertThat(memory.links(memory.pair(0)).links()).hasToString("0-0 1-2 2-1 3-3");
    }
  }

  @Test
  void anOverlongTextIsRefusedAsAQueryAndHasNoTranslation() throws IOException {
    String text = "word ".repeat(2001);
    try (var memory = Memories.of(folder, "en", "fr", List.of(text, "mot"))) {
      assertThatThrownBy(() -> memory.matches(text, Language.ENGLISH, 70, 1))
          .hasMessageContaining("more than 2000 tokens");
      assertThat(memory.translation(text, Language.ENGLISH, 70)).isEmpty();
      assertThat(memory.translation("word ".repeat(2000), Language.ENGLISH, 70)).contains("mot");
    }
  }

  @ParameterizedTest
  @CsvSource({"en.tokens", "fr.sketches"})
  void refusesAnIndexWithAFileCutShort(String name) throws IOException {
    Memories.of(folder, "en", "fr", ANIMALS).close();
    Files.write(folder.resolve("search").resolve(name), new byte[8]);

    assertThatThrownBy(() -> TranslationMemory.open(folder, Sides.UNNAMED, Progress.SILENT))
        .hasMessageContaining("damaged");
  }
}
