package org.paramine.mine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;

/** The quality of mining from comparable text, and of cleaning, on public data. */
class ComparableCorporaIT {
  private static final String HINDI = "/usr/share/dictd/freedict-eng-hin.index";

  @TempDir Path folder;

  private static Path data(String name) {
    return SharedData.path("data/comparable/" + name);
  }

  private static Cli run(Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private static void assertScores(
      String tool, Path gold, Path found, double precision, double f1) {
    String report = SharedData.tool(tool, gold, found);
    Matcher scores = Pattern.compile("precision (\\S+) recall \\S+ f1 (\\S+)").matcher(report);
    assertThat(scores.find()).as(report).isTrue();
    assertThat(Double.parseDouble(scores.group(1))).as(report).isGreaterThanOrEqualTo(precision);
    assertThat(Double.parseDouble(scores.group(2))).as(report).isGreaterThanOrEqualTo(f1);
  }

  @ParameterizedTest
  @CsvSource({"de,", "hi,", "hi," + HINDI})
  void minesComparableNews(String language, String dictionary) {
    Path set = data("ntrex-en-" + language);
    List<Object> command =
        new ArrayList<>(List.of("mine", set.resolve("en.jsonl"), set.resolve(language + ".jsonl")));
    command.addAll(List.of("-s", "en", "-t", language, "--presplit", "--out", folder));
    command.addAll(dictionary == null ? List.of() : List.of("--dictionary", dictionary));
    run(command.toArray());
    assertScores(
        "score-pairs",
        set.resolve("gold-documents.tsv"),
        folder.resolve("documents.tsv"),
        0.95,
        0.95);
    assertScores(
        "score-pairs", set.resolve("gold-sentences.tsv"), folder.resolve("corpus.tsv"), 0.9, 0.9);
  }

  @Test
  void minesCloseLanguagesWithoutResources() {
    String set = data("belopsem-oc-es") + "/oc-es.train.";
    Path found = folder.resolve("found.tsv");
    run("mine-sentences", set + "oc", set + "es", "-s", "oc", "-t", "es", "-o", found);
    assertScores("score-pairs", Path.of(set + "gold"), found, 0.85, 0.85);
  }

  @Test
  void minesDistantLanguagesWithADictionary() {
    String set = data("bucc-zh-en") + "/zh-en.sample.";
    Path dictionary = SharedData.path("data/dictionaries/cedict.u8.gz");
    Path found = folder.resolve("found.tsv");
    run(
        "mine-sentences",
        set + "zh",
        set + "en",
        "-s",
        "zh",
        "-t",
        "en",
        "--dictionary",
        dictionary,
        "-o",
        found);
    assertScores("score-pairs", Path.of(set + "gold"), found, 0.8, 0.8);
  }

  @Test
  void findsFragments() {
    Path pairs = data("ntrex-en-hi/fragments.tsv");
    Path found = folder.resolve("found.tsv");
    run("fragments", pairs, "-s", "en", "-t", "hi", "--dictionary", HINDI, "-o", found);
    assertScores("score-fragments", pairs, found, 0.8, 0.8);
  }

  @Test
  void findsFewerFragmentsByChunks() {
    Path pairs = data("ntrex-en-hi/fragments.tsv");
    Path found = folder.resolve("found.tsv");
    run(
        "fragments",
        pairs,
        "-s=en",
        "-t=hi",
        "--dictionary",
        HINDI,
        "--fragment-method=chunks",
        "-o",
        found);
    assertScores("score-fragments", pairs, found, 0.9, 0.45);
  }

  @Test
  void miningTrainsABaselineOnItsOwnSentences() throws IOException {
    Path set = data("ntrex-en-de");
    run(
        "mine",
        set.resolve("en.jsonl"),
        set.resolve("de.jsonl"),
        "-s=en",
        "-t=de",
        "--presplit",
        "--fragment-method=chunks",
        "--out",
        folder);
    assertThat(Files.readAllLines(folder.resolve("fragments.tsv")).stream().skip(1))
        .isNotEmpty()
        .allMatch(row -> row.endsWith("\tchunks"));
  }

  @Test
  void cleansACorpusOfWhichAFifthIsSpoilt() throws IOException {
    List<String> english = captions("en");
    List<String> german = captions("de");
    Set<String> good = new HashSet<>();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < 4000; row++) {
      String right = german.get(row);
      String target =
          switch (row % 20) {
            case 0 -> german.get(row + 1);
            case 5 -> right.substring(0, right.length() / 2);
            case 10 -> english.get(row);
            case 15 -> english.get(row + 7);
            default -> right;
          };
      rows.add(english.get(row) + "\t" + target);
      if (target.equals(right)) {
        good.add(rows.get(row));
      }
    }
    Cli run = run("clean", Files.write(folder.resolve("corpus.tsv"), rows), "-s", "en", "-t", "de");
    List<String> kept =
        run.out().lines().skip(1).map(row -> row.replaceAll("^([^\t]*\t[^\t]*).*", "$1")).toList();
    long goodKept = kept.stream().filter(good::contains).count();
    assertThat((double) goodKept / good.size()).isGreaterThanOrEqualTo(0.97);
    assertThat((double) (kept.size() - goodKept) / (rows.size() - good.size()))
        .isLessThanOrEqualTo(0.05);
  }

  private static List<String> captions(String language) throws IOException {
    Path file = SharedData.path("data/translation/multi30k/train." + language + ".gz");
    return TextFiles.readLines(file, Progress.SILENT);
  }
}
