package org.paramine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.io.Json;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;
import tools.jackson.databind.JsonNode;

/** The command on shared-task files, against sacreBLEU, mteval and MultEval. */
class ScoreCommandIT {
  @ParameterizedTest
  @ValueSource(strings = {"paired-bs", "paired-ar"})
  void pairedTestsAgreeWithSacreBleu(String test) throws IOException {
    int trials = test.equals("paired-bs") ? 1000 : 10_000;
    List<String[]> rows = rows("significance.tsv").filter(row -> row[5].equals(test)).toList();
    assertThat(rows).hasSize(3);
    for (String[] row : rows) {
      JsonNode bleu =
          score(
                  data("wmt22-de-en/ref.A.txt"),
                  data("wmt22-de-en/ref.B.txt"),
                  "-i",
                  data("wmt22-de-en/systems/" + row[1] + ".txt"),
                  data("wmt22-de-en/systems/" + row[2] + ".txt"),
                  "--" + test)
              .at("/1/BLEU");
      double p = Double.parseDouble(row[8]);
      double errorOfADifference = Math.sqrt(2 * p * (1 - p) / trials);
      assertThat(bleu.get("p_value").asDouble()).isCloseTo(p, within(3 * errorOfADifference));
      if (!row[7].isEmpty()) {
        assertThat(bleu.get("ci").asDouble()).isCloseTo(Double.parseDouble(row[7]), within(0.13));
      }
    }
  }

  @Test
  void readsNistSgml() {
    JsonNode scores =
        score(
            data("formats/sgml/ref.sgm"),
            "-i",
            data("formats/sgml/tst.sgm"),
            "-m",
            "nist",
            "bleu",
            "-w",
            4,
            "-b");
    assertThat(scores.valueStream().map(JsonNode::asDouble)).containsExactly(6.2075, 25.3969);
  }

  @Test
  void readsWmtXmlAndItsLanguage() {
    JsonNode systems =
        score(data("formats/wmt-xml/wmttest2022.en-zh.sample.xml"), "-m", "bleu", "chrf", "-w", 4);
    assertThat(systems.findValuesAsString("system")).containsExactly("Online-W", "HuaweiTSC");
    assertThat(systems.findValuesAsString("BLEU")).containsExactly("62.0913", "72.9225");
    assertThat(systems.findValuesAsString("chrF2")).containsExactly("51.8579", "60.8490");
  }

  /** MultEval prints 18.5 (0.3/0.1/-) and 18.8 (0.3/0.3/0.00) for these. */
  @Test
  void treatsTuningRunsAsMultEvalDoes(@TempDir Path report) throws IOException {
    try (Stream<Path> runs = Files.list(data("multeval/systems")).sorted()) {
      Stream<Object> flags =
          Stream.of(
              data("multeval/ref.A.txt"), "-tok", "none", "--runs", 3, "--report", report, "-i");
      score(Stream.concat(flags, runs).toArray());
    }
    JsonNode system = Json.read(report.resolve("scores.json"), JsonNode.class).at("/systems/1");
    assertThat(system.get("name").asString()).endsWith("/sys1");
    assertThat(system.at("/scores/bleu").asDouble()).isCloseTo(18.8135, within(0.0001));
    assertThat(system.at("/run_sd/bleu").asDouble()).isCloseTo(0.2940, within(0.0001));
    assertThat(system.at("/sample_sd/bleu").asDouble()).isCloseTo(0.3, within(0.05));
    assertThat(system.at("/p/bleu").asDouble()).isLessThan(0.005);
  }

  @Test
  void aMillionSegmentsFitInASmallHeap(@TempDir Path folder) throws Exception {
    Path reference = folder.resolve("ref.txt");
    Path output = folder.resolve("out.txt");
    Files.write(reference, lines("the boat number %d left the northern harbour at dawn"));
    Files.write(output, lines("the boat number %d left the northern harbour at noon"));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "score",
                reference.toString(),
                "-i",
                output.toString(),
                "-m",
                "wer",
                "nist",
                "-b",
                "-q",
                "-f",
                "text",
                "-ci",
                "-cin",
                "50")
            .redirectErrorStream(true)
            .start();
    assertThat(java.getInputStream())
        .asString(UTF_8)
        .startsWith("10.0 (μ = 10.0 ± 0.0)\n")
        .hasLineCount(2);
    assertThat(java.waitFor()).isZero();
  }

  private static Iterable<String> lines(String pattern) {
    return () ->
        IntStream.range(0, 1_000_000).mapToObj(i -> pattern.replace("%d", "" + i)).iterator();
  }

  private static JsonNode score(Object... arguments) {
    Cli result = Cli.run(Stream.concat(Stream.of("score"), Stream.of(arguments)).toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return Json.mapper().readTree(result.out());
  }

  private static Stream<String[]> rows(String table) throws IOException {
    return Files.readAllLines(data(table)).stream().map(line -> line.split("\t", -1));
  }

  private static Path data(String name) {
    return SharedData.path("data/scoring/" + name);
  }
}
