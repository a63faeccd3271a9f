package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;

/** Mining's figures on real sites and news, by the data's own scorers. */
class MineCommandIT {
  @TempDir Path out;

  private Cli mine(String language, Object... inputs) {
    Stream<Object> common = Stream.of("mine", "-s", "en", "-t", language, "--out", out);
    return Cli.run(Stream.concat(common, Stream.of(inputs)).toArray());
  }

  /** The number after the last mention of a word. */
  private static double figure(String scores, String name) {
    String rest = scores.substring(scores.lastIndexOf(name) + name.length()).strip();
    return Double.parseDouble(rest.split("\\s", 2)[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "handbook, de, 0.97, 0.95",
    "handbook, ru, 0.97, 0.93",
    "handbook, ja, 0.95, 0.85",
    "apache, fr, 0.97,"
  })
  void minesASiteByContentAlone(
      String name, String language, double documents, @Nullable Double coverage) {
    Path site = SharedData.site(name, language, true);
    Cli run = mine(language, site.resolve("site"));
    assertThat(run.status()).as(run.err()).isZero();

    String scores = SharedData.tool("score-site", site, out);

    assertThat(figure(scores, "f1")).isGreaterThanOrEqualTo(documents);
    if (coverage != null) {
      assertThat(figure(scores, "precision")).isGreaterThanOrEqualTo(0.99);
      assertThat(figure(scores, "coverage")).isGreaterThanOrEqualTo(coverage);
      assertThat(figure(scores, "identical")).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"de, 0.90", "hi, 0.78"})
  void minesComparableNewsWithNoResources(String language, double sentences) {
    Path set = SharedData.path("data/comparable/ntrex-en-" + language);
    Cli run =
        mine(language, set.resolve("en.jsonl"), set.resolve(language + ".jsonl"), "--presplit");
    assertThat(run.status()).as(run.err()).isZero();

    assertThat(f1(set.resolve("gold-documents.tsv"), "documents.tsv")).isGreaterThanOrEqualTo(0.95);
    assertThat(f1(set.resolve("gold-sentences.tsv"), "corpus.tsv"))
        .isGreaterThanOrEqualTo(sentences);
  }

  private double f1(Path gold, String found) {
    return figure(SharedData.tool("score-pairs", gold, out.resolve(found)), "f1");
  }

  @Test
  void newsWithoutItsPartnersGivesNextToNothingAndSaysSo() throws IOException {
    Path set = SharedData.path("data/comparable/ntrex-en-de");
    List<String> articles = new ArrayList<>(Files.readAllLines(set.resolve("en.jsonl")));
    articles.addAll(Files.readAllLines(set.resolve("de.jsonl")));
    List<String> gold = Files.readAllLines(set.resolve("gold-documents.tsv"));
    for (int i = 0; i < gold.size(); i++) {
      String id = gold.get(i).split("\t", -1)[i % 2];
      articles.removeIf(article -> article.contains(id));
    }

    Cli run = mine("de", Files.write(out.resolve("news.jsonl"), articles), "--presplit");

    assertThat(run.err()).containsAnyOf("no sentence pairs", "next to nothing");
    assertThat(Files.readAllLines(out.resolve("corpus.tsv"))).hasSizeLessThan(4);
  }
}
