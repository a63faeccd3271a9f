package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

/** The sample texts are model-written. */
class MemoryCommandTest {
  @TempDir Path folder;
  private Path table;
  private Path tmx;

  @BeforeEach
  void writeCorpus() throws IOException {
    table = folder.resolve("corpus.tsv");
    tmx = folder.resolve("corpus.tmx");
    Files.writeString(
        table, "The bees fly home.\tDie Bienen fliegen heim.\nIt rains.\tEs regnet.\n");
    assertThat(Cli.run("convert", table, "-s", "en", "-t", "de", "--out", tmx).status()).isZero();
  }

  @Test
  void aTmxIsQueriedAsItIs() {
    assertThat(Cli.run("memory", tmx, "The", "birds fly home.").out().lines())
        .containsExactly(
            "match\tsource\ttarget\tdifferences\tsource_document\ttarget_document",
            "80\tThe bees fly home.\tDie Bienen fliegen heim.\tThe [-bees-]{+birds+} fly home.\t\t");
    assertThat(Cli.run("search", tmx, "rain").out()).contains("It [[rains]].\tEs [[regnet]].");
  }

  @Test
  void anIndexIsQueriedInEitherDirection() {
    assertThat(Cli.run("index", tmx, "--out", folder).status()).isZero();

    assertThat(Cli.run("memory", folder, "Es regnet.").err()).contains("-s de");
    assertThat(Cli.run("memory", folder, "-s", "de", "Es regnet.").out())
        .contains("100\tEs regnet.\tIt rains.");
    assertThat(Cli.run("memory", folder, "-t", "en", "Es regnet.").out())
        .contains("100\tEs regnet.\tIt rains.");
  }

  @Test
  void everyPipedLineIsAnswered() {
    String lines = "It rains.\n\n" + "a ".repeat(3000) + "\nzebra\nThe bees fly home.\n";
    for (String command : List.of("memory", "search")) {
      Cli run = Cli.runWithInput(lines, command, tmx);

      assertThat(run.out().lines().map(row -> row.split("\t", -1)).map(row -> row[0] + row[2]))
          .containsExactly("querysource", "1It rains.", "2", "3", "4", "5The bees fly home.");
      assertThat(run.err()).contains("query 3 is skipped");
    }
  }

  @Test
  void saysWhatIsWrong() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.tsv"), "");

    assertThat(Cli.run("memory", table, "x").err()).contains("give both -s and -t");
    assertThat(Cli.run("memory", tmx, "-s", "fr", "x").err()).contains("has no French text");
    assertThat(Cli.run("memory", tmx, "--min-match", 0, "x").err()).contains("from 1 to 100");
    assertThat(Cli.run("memory", empty, "-s", "en", "-t", "de", "x").status()).isEqualTo(2);
  }
}
