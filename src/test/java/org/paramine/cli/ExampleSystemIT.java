package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.Json;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;

/** Untuned systems on a slice of real data; benchmarks/ebmt has the full size. */
class ExampleSystemIT {
  private static final int PAIRS = 3000;
  private static final int LINES = 150;
  private static final int LONG_MATCH = 4;

  @TempDir Path folder;

  private record Result(double bleu, int inLongMatches) {}

  @Test
  void generalisationLengthensMatches() throws IOException {
    Result literal = run("--no-generalization");
    Result general = run("--quiet");
    assertThat(general.inLongMatches).isGreaterThan(literal.inLongMatches);
    assertThat(general.bleu).isGreaterThan(18);
  }

  private Result run(String option) throws IOException {
    Path model = folder.resolve("model");
    Path source = head("train.en.gz", PAIRS);
    Path target = head("train.ja.gz", PAIRS);
    Cli training =
        Cli.run(
            "train",
            source,
            target,
            "-s",
            "en",
            "-t",
            "ja",
            "--tokenized",
            "--system",
            "ebmt",
            option,
            "-o",
            model);
    assertThat(training.status()).as(training.err()).isZero();
    List<String> translations = new ArrayList<>();
    int inLongMatches = 0;
    for (String line :
        Cli.run("translate", model, head("dev.en", LINES), "--explain").out().lines().toList()) {
      var explanation = Json.mapper().readTree(line);
      translations.add(Json.mapper().treeToValue(explanation.get("translation"), String.class));
      for (var length : explanation.get("longestMatches")) {
        inLongMatches += length.asInt() >= LONG_MATCH ? 1 : 0;
      }
    }
    Path output = Files.write(folder.resolve("output"), translations);
    Cli score = Cli.run("score", head("dev.ja", LINES), "-i", output, "-tok", "none", "-b");
    return new Result(Double.parseDouble(score.out()), inLongMatches);
  }

  private Path head(String name, int lines) throws IOException {
    Path whole = SharedData.path("data/translation/tanaka-en-ja/" + name);
    return Files.write(
        folder.resolve(name.replace(".gz", "")),
        TextFiles.readLines(whole, Progress.SILENT).subList(0, lines));
  }
}
