package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.Json;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;
import tools.jackson.databind.JsonNode;

/** The main job on a real site, the Debian Administrator's Handbook, served on loopback. */
class RunCommandIT {
  @TempDir Path workspace;

  @Test
  void minesTheHandbookAndBeatsCopyingByEightBleu() throws IOException {
    Path answers = SharedData.site("handbook", "de", false);
    Process server =
        new ProcessBuilder("python3", "-u", "-m", "http.server", "--bind", "127.0.0.1", "0")
            .directory(answers.resolve("site").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      String url = server.inputReader().readLine().replaceFirst(".*\\((http.*)\\).*", "$1");
      Path project =
          Files.write(
              workspace.resolve("handbook.yaml"),
              List.of("source: en", "target: de", "inputs: [" + url + "]", "crawl: {delay: 0}"));
      Cli run = Cli.run("run", project);
      assertThat(run.status()).as(run.err()).isZero();
    } finally {
      server.destroy();
    }

    String mining =
        SharedData.tool("score-site", answers, workspace.resolve("runs/handbook/corpus"));
    assertThat(last("f1", mining)).isGreaterThanOrEqualTo(0.97);
    assertThat(last("precision", mining)).isGreaterThanOrEqualTo(0.98);
    assertThat(last("coverage", mining)).isGreaterThanOrEqualTo(0.85);
    JsonNode scores = Json.read(workspace.resolve("reports/handbook/scores.json"), JsonNode.class);
    assertThat(scores.at("/systems/2/scores/bleu").asDouble())
        .isGreaterThanOrEqualTo(scores.at("/systems/0/scores/bleu").asDouble() + 8);
  }

  private static double last(String figure, String output) {
    List<String> words = List.of(output.split("\\s+"));
    return Double.parseDouble(words.get(words.lastIndexOf(figure) + 1));
  }
}
