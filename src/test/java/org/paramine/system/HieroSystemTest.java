package org.paramine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.Progress;
import org.paramine.testing.Cli;

/** A toy language that puts its verb last, after an object of any length. */
class HieroSystemTest {
  @TempDir static Path folder;

  private static Path model;

  @BeforeAll
  static void train() throws IOException {
    List<String> source = new ArrayList<>();
    List<String> target = new ArrayList<>();
    List<String> links = new ArrayList<>();
    for (int i = 0; i < 90; i++) {
      String[] words = {"s" + i % 3, "v" + i % 2, "a" + i % 5, "o" + i % 7};
      source.add(String.join(" ", words));
      target.add(String.join(" ", words[0], words[2], words[3], words[1]).toUpperCase(Locale.ROOT));
      links.add("0-0 1-3 2-1 3-2");
    }
    model = folder.resolve("model");
    Cli run =
        Cli.run(
            "train",
            Files.write(folder.resolve("train.en"), source),
            Files.write(folder.resolve("train.hi"), target),
            "-s=en",
            "-t=hi",
            "--tokenized",
            "--system=hiero",
            "--links=" + Files.write(folder.resolve("links"), links),
            "--out=" + model);
    assertThat(run.status()).as(run.err()).isZero();
  }

  @Test
  void aVerbPassesWordsThatWereNeverSeen() {
    Cli run = Cli.runWithInput("s1 v0 a2 o5\n\ns1 v0 a2 new\n", "translate", model);

    assertThat(run.out().lines()).containsExactly("S1 A2 O5 V0", "", "S1 A2 new V0");
  }

  @Test
  void aGivenTranslationFillsAGap() {
    String line = "s1 v0 <x translation=\"GIVEN\">a2 o5</x>";

    assertThat(Cli.runWithInput(line, "translate", model, "--xml-input=exclusive").out().strip())
        .isEqualTo("S1 GIVEN V0");
  }

  @Test
  void listedValuesAddUpToTheScore() throws IOException {
    Translator translator = Translator.open(model, Progress.SILENT);
    double[] weights = translator.weights().values();

    assertThat(translator.best("s1 v0 a2 o5 s2 v1 a1 o1", 10))
        .hasSize(10)
        .extracting(Translator.Translation::derivation)
        .allSatisfy(
            found ->
                assertThat(
                        IntStream.range(0, weights.length)
                            .mapToDouble(i -> weights[i] * found.features()[i])
                            .sum())
                    .isCloseTo(found.score(), within(1e-6)));
  }
}
