package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

class MainTest {
  @TempDir Path folder;

  @Test
  void everyCommandsHelpShowsAnExample() {
    List<String> commands =
        Cli.run("--help")
            .out()
            .lines()
            .filter(line -> line.matches("  [a-z].*"))
            .map(line -> line.strip().split(" ")[0])
            .toList();
    assertThat(commands)
        .contains("run", "crawl", "mine", "align-sentences", "train", "tune", "translate", "score");
    for (String command : commands) {
      assertThat(Cli.run(command, "--help").out())
          .contains("Example")
          .containsPattern("(?m)^ +.*paramine " + command);
    }
  }

  @Test
  void wrongUsageGetsOneLineAndStatusTwo() {
    for (Cli run :
        List.of(
            Cli.run("scroe"),
            Cli.run("run"),
            Cli.run("run", "a.yaml", "--fast"),
            Cli.run("run", folder.resolve("missing.yaml")))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1).startsWith("paramine: ");
    }
    assertThat(Cli.run("scroe").err()).contains("did you mean score");
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() {
    var closed = new PrintWriter(new StringWriter());
    closed.close();
    var err = new StringWriter();
    assertThat(Main.run(new String[] {"--version"}, closed, new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).contains("the output is incomplete");
  }

  @Test
  void theStackTraceNeedsDebug() {
    assertThat(Cli.run("run", folder.resolve("missing.yaml"), "--debug").err()).contains("\tat ");
  }

  @Test
  void convertsFromAPipeAndSplitsByTheFilesLanguages() throws IOException {
    String rows =
        String.join(
            "", IntStream.range(0, 50).mapToObj(i -> "bee " + i + "\tBiene " + i + "\n").toList());
    Path memory = folder.resolve("memory.tmx.gz");

    assertThat(Cli.runWithInput(rows, "convert", "-", "-o", memory).err()).contains("-s and -t");
    assertThat(Cli.runWithInput("en\tde\n" + rows, "convert", "-", "-o", memory).status()).isZero();
    assertThat(Cli.run("split", memory, "--out", folder, "--dev", 3, "--test", 7).status())
        .isZero();

    assertThat(Files.readAllLines(folder.resolve("train.de"))).hasSize(40);
    assertThat(Files.readString(folder.resolve("test.en")).replace("bee", "Biene"))
        .hasLineCount(7)
        .isEqualTo(Files.readString(folder.resolve("test.de")));
  }
}
