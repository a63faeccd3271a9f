package org.paramine.text.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SegmenterTest {
  private static final Segmenter GERMAN = Segmenter.learn(germanCounts(), Set.of("Marktkrieg"));

  /** Model-written: each noun with the suffix "es" and in a compound with the link "s". */
  private static Map<String, Integer> germanCounts() {
    Map<String, Integer> counts = new HashMap<>();
    for (String noun : List.of("Arbeit", "Markt", "Krieg", "Staat", "Volk", "Amte", "Land")) {
      counts.putAll(Map.of(noun, 50, noun + "es", 9, noun + "splanung", 1));
    }
    counts.putAll(Map.of("Plan", 50, "Planung", 50, "Landplan", 20, "Marktkrieg", 1));
    return counts;
  }

  @Test
  void splitsAnUnknownCompoundIntoKnownWordsWithoutItsLink() {
    assertThat(GERMAN.simplify("Arbeitsmarkt", false)).containsExactly("Arbeit", "Markt");
    assertThat(GERMAN.split("Arbeitsmarkt")).containsExactly("Arbeits⁀", "Markt");
  }

  @Test
  void dropsOrKeepsTheSuffixOfAnUnknownForm() {
    assertThat(GERMAN.simplify("Planes", false)).containsExactly("Plan");
    assertThat(GERMAN.simplify("Planes", true)).containsExactly("Plan", "⁀es⁀");
    assertThat(GERMAN.split("Planes")).containsExactly("Plan", "⁀es");
  }

  @Test
  void leavesCommonWordsNamesAndNumbersWhole() {
    for (String token : List.of("Landplan", "Marktkrieg", "Markt2", "Sarkozy")) {
      assertThat(GERMAN.simplify(token, true)).containsExactly(token);
    }
  }

  @Test
  void strayMarksNeverReachTheReader() {
    assertThat(JoinMarks.join(List.of("⁀es", "Arbeits⁀", ".", "⁀es", "Plan", "⁀es⁀", "Land⁀")))
        .containsExactly("Arbeits", ".", "Plan", "Land");
  }

  @Provide
  Arbitrary<List<String>> sentences() {
    return Arbitraries.of(
            "Arbeit", "markt", "Plan", "s", "es", "-", "⁀", "⁔", "t", "İ", "\u200d", "1")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(pieces -> String.join("", pieces))
        .list()
        .ofMaxSize(5);
  }

  @Property(tries = 300, seed = "1")
  void joiningUndoesSplittingEvenOfTextThatHoldsTheMarks(@ForAll("sentences") List<String> words) {
    assertThat(JoinMarks.join(words.stream().flatMap(word -> GERMAN.split(word).stream()).toList()))
        .isEqualTo(words);
  }

  @Test
  void splitsAlikeOnceStoredAndRefusesADamagedFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("morphs.tsv");
    GERMAN.write(file);
    assertThat(Segmenter.read(file).split("Volksplanes")).containsExactly("Volks⁀", "Plan", "⁀es");
    Files.writeString(file, "many\tMarkt\n");
    assertThatThrownBy(() -> Segmenter.read(file)).hasMessageContaining("expected a count");
  }
}
