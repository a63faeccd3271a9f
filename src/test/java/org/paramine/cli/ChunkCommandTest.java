package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

class ChunkCommandTest {
  private static final String GERMAN =
      "der ART B-NP;Hund NN I-NP;schläft VV B-VP;. PU O;;"
          + "die ART B-NP;Katze NN I-NP;sieht VV B-VP;den ART B-NP;Vogel NN I-NP;. PU O;;";

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void train() throws IOException {
    model = folder.resolve("chunker");
    assertThat(Cli.run("chunk", "train", file(GERMAN.repeat(10)), "-o", model).status()).isZero();
  }

  @Test
  void aTrainedChunkerTagsAndChunksPlainText() {
    assertThat(apply("der Vogel sieht die Maus .\n\n").out())
        .isEqualTo("[NP der Vogel] [VP sieht] [NP die Maus] .\n\n");
    assertThat(
            Cli.runWithInput("die Katze\n", "chunk", "apply", "--chunker", model, "--conll").out())
        .isEqualTo("die ART B-NP\nKatze NN I-NP\n\n");
  }

  @Test
  void aChunkIsRightOnlyWithItsLabelAndBothEnds() throws IOException {
    Path other = file("die ART B-NP;Katze NN B-NP;sieht VV B-VP;den ART B-NP;Vogel NN I-NP;. PU O");
    assertThat(Cli.run("chunk", "score", other, "--chunker", model).out())
        .isEqualTo(
            """
            label\tprecision\trecall\tf1\tchunks
            all\t66.67\t50.00\t57.14\t4
            NP\t50.00\t33.33\t40.00\t3
            VP\t100.00\t100.00\t100.00\t1
            """);
  }

  @Test
  void unknownTagsAreReplacedWithAWarning() throws IOException {
    Cli result = Cli.run("chunk", "score", file("der B-NP;Hund I-NP;. O"), "--chunker", model);
    assertThat(result.err()).contains("retagged");
    assertThat(result.out()).contains("all\t100.00\t100.00");
  }

  @Test
  void aDamagedModelIsNamed() throws IOException {
    Path stored = model.resolve("chunks.crf");
    Files.write(stored, Arrays.copyOf(Files.readAllBytes(stored), 100));
    Cli result = apply("der Hund\n");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("chunks.crf: is damaged");
  }

  private Cli apply(String text) {
    return Cli.runWithInput(text, "chunk", "apply", "--chunker", model);
  }

  private Path file(String rows) throws IOException {
    return Files.writeString(folder.resolve("rows.conll"), rows.replace(';', '\n'));
  }
}
