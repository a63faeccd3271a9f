package org.paramine.syntax.chunk;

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
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.io.InputException;
import org.paramine.io.Progress;

class ChunkFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "give V B-VP;# D B-NP;cats N I-NP;milk N B-NP;. P O",
        "give V I-VP;# D I-NP;cats N I-NP;milk N B-NP;. P O",
        "give V I-VP;# D I-NP;cats N E-NP;milk N I-NP;. P O",
        "give V S-VP;# D B-NP;cats N E-NP;milk N S-NP;. P O",
        "give v u-vp;# d b-np;cats n l-np;milk n u-np;. p o;;;",
        "word tag chunk;give\tV\tB-VP;#\tD\tB-NP;cats\tN\tI-NP;milk\tN\tB-NP;.\tP\tO",
        "# id = 1;1 give V B-VP;2 # D B-NP;3 cats N I-NP;4 milk N B-NP;5 . P O",
        "-DOCSTART- -X- O O;;give V B-VP O;# D B-NP O;cats N I-NP O;milk N B-NP B-MISC;. P O O"
      })
  void schemesAndLayoutsGiveTheSameSentence(String rows) throws IOException {
    assertThat(read(rows))
        .singleElement()
        .satisfies(
            sentence -> {
              assertThat(sentence.bracketed()).isEqualTo("[VP give] [NP # cats] [NP milk] .");
              assertThat(sentence.tags()).containsExactly("V", "D", "N", "N", "P");
            });
  }

  @Test
  void tagsMayBeLeftOutAndAWordBetweenTabsMayHoldSpaces() throws IOException {
    assertThat(read("Hà Nội\tB-NP;;mưa\tB-VP"))
        .containsExactly(
            new ChunkedSentence(List.of("Hà Nội"), List.of("_"), List.of(new Chunk("NP", 0, 1))),
            new ChunkedSentence(List.of("mưa"), List.of("_"), List.of(new Chunk("VP", 0, 1))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a D B-NP;cat N NP|:2: has no chunk label",
        "a D B-NP;big cat N I-NP|:2: has 4 columns, but line 1 has 3",
        "a D B-NP O;cat N INP O;sat V B-VP O|:2: 'INP' is no chunk label",
        ";;|holds no chunked sentence"
      })
  void faultsAreNamed(String rows, String message) {
    assertThatThrownBy(() -> read(rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileWithoutEmptyLinesIsRefused() {
    assertThatThrownBy(() -> read("a D B-NP;".repeat(5001))).hasMessageContaining("an empty line");
  }

  private List<ChunkedSentence> read(String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("chunks.txt"), rows.replace(';', '\n'));
    return ChunkFile.read(file, Progress.SILENT);
  }
}
