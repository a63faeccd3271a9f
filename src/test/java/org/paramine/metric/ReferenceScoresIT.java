package org.paramine.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.metric.meteor.MatchKind;
import org.paramine.metric.meteor.Parameters;
import org.paramine.metric.tokenize.TercomTokenizer;
import org.paramine.metric.tokenize.Tokenization;
import org.paramine.testing.SharedData;
import org.paramine.text.Language;

/** Every metric against the values of its reference scorer on real and awkward text. */
class ReferenceScoresIT {
  private static final double FOUR_DECIMALS = 0.000_051;
  private static final Map<String, Double> TOLERANCES = Map.of("gtm", 0.001, "meteor", 0.005);

  static Stream<Arguments> corpusScores() throws IOException {
    return table("expected.tsv").stream()
        .skip(1)
        .filter(row -> !row[3].equals("meteor-nltk"))
        .map(row -> Arguments.of((Object[]) row));
  }

  @ParameterizedTest
  @MethodSource
  void corpusScores(
      String set, String system, String references, String name, String options, double expected)
      throws IOException {
    double score =
        metric(name, options).corpusScore(output(set, system), references(set, references));

    assertThat(score).isCloseTo(expected, within(TOLERANCES.getOrDefault(name, FOUR_DECIMALS)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "wmt22-de-en Online-A bleu",
        "wmt22-de-en Online-A chrf",
        "wmt22-de-en Online-A chrf++",
        "edge mixed bleu",
        "edge mixed chrf",
        "edge mixed chrf++",
        "edge mixed ter",
        "edge mixed meteor:modules=exact,tokenize=13a,delta=0.5",
        "edge mixed meteor:modules=exact+stem,tokenize=13a,delta=0.5",
        "edge mixed meteor:modules=exact+stem+synonym,tokenize=13a,delta=0.5"
      })
  void segmentScores(String set, String system, String column) throws IOException {
    List<String[]> rows = table("expected-segments/" + set + "." + system + ".tsv");
    int index = List.of(rows.get(0)).indexOf(column);
    String[] nameAndOptions = (column + ":default").split(":", -1);
    Metric metric = metric(nameAndOptions[0], nameAndOptions[1]);
    List<String> output = output(set, system);
    List<List<String>> references = references(set, "A,B");
    for (int line = 1; line < rows.size(); line++) {
      double[] statistics =
          metric.prepare(references.get(line - 1)).statistics(output.get(line - 1));
      assertThat(metric.segmentScore(statistics))
          .as("line %d", line)
          .isCloseTo(Double.parseDouble(rows.get(line)[index]), within(FOUR_DECIMALS));
    }
  }

  private static Metric metric(String name, String settings) {
    Map<String, String> options = new HashMap<>();
    for (String option : settings.split(",", -1)) {
      options.put(option.replaceAll("=.*", ""), option.replaceAll(".*=", ""));
    }
    boolean multiBleu = options.containsKey("multi-bleu");
    boolean lowercase = options.containsKey("lowercase");
    boolean cased = options.containsKey("case-sensitive");
    String label = multiBleu ? "multi-bleu" : options.get("tokenize");
    boolean unsmoothed = multiBleu || options.containsKey("smooth");
    return Metrics.named(
        name,
        new MetricOptions(
            Language.UNKNOWN,
            label == null ? null : Tokenization.named(label),
            lowercase,
            Bleu.Smoothing.of(unsmoothed ? Bleu.Method.NONE : Bleu.Method.EXP),
            new Chrf(6, 0, 2, lowercase, options.containsKey("whitespace"), false),
            new TercomTokenizer(
                cased,
                options.containsKey("normalized"),
                options.containsKey("no-punct"),
                options.containsKey("asian-support")),
            cased,
            Double.parseDouble(options.getOrDefault("exponent", "2")),
            options.containsKey("delta")
                ? Parameters.parse("0.85,0.2,0.6,0.5", Language.ENGLISH)
                : null,
            Arrays.stream(options.getOrDefault("modules", "exact").split("\\+", -1))
                .map(module -> MatchKind.valueOf(module.toUpperCase(Locale.ROOT)))
                .toList()));
  }

  private static List<String> output(String set, String system) throws IOException {
    return lines(set + "/systems/" + system + ".txt");
  }

  private static List<List<String>> references(String set, String names) throws IOException {
    List<List<String>> files = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      files.add(lines(set + "/ref." + name + ".txt"));
    }
    return IntStream.range(0, files.get(0).size())
        .mapToObj(line -> files.stream().map(file -> file.get(line)).toList())
        .toList();
  }

  private static List<String[]> table(String name) throws IOException {
    return lines(name).stream().map(line -> line.split("\t", -1)).toList();
  }

  private static List<String> lines(String name) throws IOException {
    Path file = SharedData.path("data/scoring/" + name);
    return TextFiles.readLines(file, Progress.SILENT);
  }
}
