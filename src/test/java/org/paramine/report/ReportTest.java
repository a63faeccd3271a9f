package org.paramine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.corpus.SentencePair;
import org.paramine.io.Json;
import org.paramine.io.StageCount;
import org.paramine.metric.compare.SystemOutput;
import org.paramine.metric.compare.TestSet;
import org.paramine.report.analysis.EvenSample;
import org.paramine.text.LanguagePair;
import tools.jackson.databind.JsonNode;

class ReportTest {
  private static final String MARKUP = "<img src=x> & </script>";
  private static final int SEGMENTS = 30;

  @TempDir Path folder;

  @Test
  void scoresJsonHasTheBaselineFirstAndWithoutP() throws IOException {
    writeReport("tuned");
    JsonNode systems = Json.read(folder.resolve("scores.json"), JsonNode.class).get("systems");
    assertThat(systems.findValuesAsString("name")).containsExactly("copy", "untuned", "tuned");
    assertThat(systems.get(0).has("p")).isFalse();
    assertThat(systems.at("/2/scores").propertyNames())
        .contains("bleu", "nist", "ter", "meteor", "gtm");
    assertThat(systems.at("/2/scores/bleu").asDouble()).isEqualTo(100);
    assertThat(systems.at("/2/p/bleu").asDouble()).isEqualTo(1 / 10_001.0);
    assertThat(systems.at("/2/p_holm/bleu").asDouble()).isEqualTo(2 / 10_001.0);
  }

  @Test
  void thePageShowsScoresBreakdownsAndStages() throws IOException {
    Document page = writeReport("tuned");
    assertThat(page.select(".finding").text())
        .isEqualTo("Best BLEU: tuned, with 100.0. Significantly better than copy: untuned, tuned.");
    assertThat(page.select(".matchups td.better")).hasSize(3);
    // Five of the six words, and a word that is in no reference.
    assertThat(page.select("#analysis figure tbody").last().text())
        .isEqualTo("10–99 180 0.0 90.9 100.0");
    assertThat(page.select("#analysis details[open] tbody tr").first().text())
        .isEqualTo("heute sehr früh ab 30 0");
    assertThat(page.select("#corpus .bar + text").eachText())
        .containsExactly("0", "0", "0", "1", "0", "0");
    assertThat(page.select(".stages tbody tr").text())
        .contains("Crawl 6 pages 75.0% 2 2 too large");
  }

  @Test
  void usersTextStaysTextInEveryFile() throws IOException {
    Document page = writeReport("=a_b|" + MARKUP);
    assertThat(page.select("img")).isEmpty();
    assertThat(page.select("script")).hasSize(2);
    assertThat(page.select(".pairs td div").first().text()).isEqualTo(MARKUP);
    assertThat(folder.resolve("scores.csv")).content().contains("\"'=a_b|");
    assertThat(folder.resolve("scores.md")).content().contains("=a\\_b\\|\\<img src=x\\>");
    assertThat(folder.resolve("scores.tex")).content().contains("=a\\_b$|$$<$img src=x$>$ \\& ");
  }

  @Test
  void anEmptyCorpusIsExplained() throws IOException {
    Path file = folder.resolve("report.html");
    MiningReport.write(file, "Mining", summary(List.of()));
    assertThat(Jsoup.parse(file).text()).contains("No sentence pair was found", "too large");
  }

  @Test
  void aLongStreamIsSampledAtEvenSteps() {
    var sample = new EvenSample<Integer>(5);
    IntStream.range(0, 19).forEach(sample::accept);
    assertThat(sample.items()).containsExactly(0, 4, 8, 12, 16);
  }

  private Document writeReport(String lastSystem) throws IOException {
    List<String> source = Collections.nCopies(SEGMENTS, "ferries leave early");
    List<String> reference = Collections.nCopies(SEGMENTS, "Fähren legen heute sehr früh ab");
    ScoreReport.writeForRun(
        folder,
        MARKUP,
        TestSet.of("ferries", source, reference),
        List.of(
            SystemOutput.of("copy", source),
            SystemOutput.of(
                "untuned", Collections.nCopies(SEGMENTS, "Fähren legen heute sehr früh an")),
            SystemOutput.of(lastSystem, reference)),
        summary(List.of(new SentencePair(MARKUP, "Ziel", 0.9, MARKUP, "b.html", "aligned"))),
        List.of(new CurvePoint(0, 1), new CurvePoint(10, 2)),
        1);
    return Jsoup.parse(Files.readString(folder.resolve("index.html")));
  }

  private static MiningSummary summary(List<SentencePair> pairs) {
    var crawl = new StageCount("crawl", "pages", 6, Map.of("too large", 2L));
    var languages = LanguagePair.of("en", "de");
    return new MiningSummary(
        languages,
        List.of(crawl),
        CorpusDigest.of(languages, pairs),
        CorpusDigest.of(languages, List.of()));
  }
}
