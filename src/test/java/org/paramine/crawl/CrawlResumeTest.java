package org.paramine.crawl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paramine.crawl.TestSite.anchors;
import static org.paramine.crawl.TestSite.send;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.paramine.cli.Main;
import org.paramine.extract.Extractor;
import org.paramine.io.Progress;

class CrawlResumeTest extends CrawlFixture {
  private static final int PAGES = 31;

  @Test
  void aKilledProcessLosesNoPage() throws Exception {
    tree();
    var reached = new CompletableFuture<Void>();
    var killed = new CompletableFuture<Void>();
    site.on(
        "/20",
        exchange -> {
          reached.complete(null);
          killed.join();
          send(exchange, 200, "Twenty");
        });
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "crawl",
                site.url("/"),
                "--delay",
                "0",
                "--out",
                folder.toString())
            .start();
    try {
      reached.get(2, TimeUnit.MINUTES);
      assertThatThrownBy(this::crawl).hasMessageContaining("another crawl is writing here");
    } finally {
      process.destroyForcibly().waitFor();
      killed.complete(null);
    }
    Files.write(
        WarcFiles.in(folder).get(0), new byte[] {0x1f, -0x75, 8}, StandardOpenOption.APPEND);
    site.forget();

    assertThat(crawl().kept()).isEqualTo(PAGES + 1);
    assertThat(stored()).hasSize(PAGES + 1).allSatisfy((url, copies) -> assertThat(copies).isOne());
    assertThat(site.visited()).contains("/20").doesNotContain("/", "/1", "/19");
  }

  @Test
  void aJournalCutAnywhereLosesNoPage() throws IOException {
    tree();
    var random = new Random(7);
    Path root = folder;
    for (int trial = 0; trial < 8; trial++) {
      folder = root.resolve("trial" + trial);
      crawl();
      Path journal = folder.resolve(".state/journal.tsv");
      byte[] whole = Files.readAllBytes(journal);
      Files.write(journal, Arrays.copyOf(whole, random.nextInt(whole.length)));

      assertThat(crawl().kept()).isEqualTo(PAGES + 1);
      assertThat(stored()).hasSize(PAGES + 1);
    }
  }

  @Test
  void aHigherLimitGoesOnWhereTheLastStopped() throws IOException {
    tree();
    settings.maxPages(10);
    crawl();
    settings.maxPages(100);
    assertThat(crawl().kept()).isEqualTo(PAGES + 1);
    assertThat(site.visited()).doesNotHaveDuplicates();
  }

  @Test
  void theTimeLimitStopsACrawlThatTheNextRunFinishes() throws IOException {
    tree();
    settings.maxPages(1);
    crawl();
    settings.maxPages(100).delay(60).maxTime(0.3);
    assertThat(crawl().lost()).containsKey("not reached");
    settings.delay(0).maxTime(600);
    assertThat(crawl().kept()).isEqualTo(PAGES + 1);
    assertThat(site.visited()).doesNotHaveDuplicates();
  }

  @Test
  void aRefreshAsksOnlyForWhatChanged() throws IOException {
    String date = "Mon, 05 Jan 2026 10:00:00 GMT";
    conditional("/", "ETag", "If-None-Match", "\"1\"", "Home " + anchors("/old", "/news", "/gone"));
    conditional("/old", "Last-Modified", "If-Modified-Since", date, "Old words");
    conditional("/news", "ETag", "If-None-Match", "\"1\"", "Monday");
    site.html("/gone", "Soon gone");
    crawl();
    conditional("/news", "ETag", "If-None-Match", "\"2\"", "<p>Tuesday</p>" + anchors("/new"));
    site.html("/new", "New words").on("/gone", exchange -> send(exchange, 404, ""));

    assertThat(crawl().kept()).isEqualTo(4);
    assertThat(crawl().kept()).isEqualTo(4);
    assertThat(stored()).containsEntry("/", 1).containsEntry("/old", 1).containsEntry("/news", 2);
    assertThat(firstTexts()).containsExactly("New words", "Tuesday", "Old words");
  }

  @Test
  void deletedWarcFilesAreFetchedAgain() throws IOException {
    conditional("/", "ETag", "If-None-Match", "\"1\"", "Home");
    crawl();
    crawl();
    Files.delete(WarcFiles.in(folder).get(0));
    crawl();
    assertThat(stored()).containsOnlyKeys("/");
  }

  @Test
  void anotherSitesCrawlIsSetAsideRatherThanMixedIn() throws IOException {
    site.page("/");
    other.page("/");
    crawl();
    crawl(other.url("/"));
    assertThat(stored()).containsOnlyKeys(other.url("/"));
    try (var files = Files.walk(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".warc.gz"))).hasSize(2);
    }
  }

  private void tree() {
    site.page("/", "/1");
    for (int page = 1; page <= PAGES; page++) {
      boolean leaf = 2 * page > PAGES;
      site.page("/" + page, leaf ? "/" : "/" + 2 * page, leaf ? "/" : "/" + (2 * page + 1));
    }
  }

  private void conditional(
      String path, String header, String condition, String value, String html) {
    site.on(
        path,
        exchange -> {
          boolean unchanged = value.equals(exchange.getRequestHeaders().getFirst(condition));
          send(exchange, unchanged ? 304 : 200, unchanged ? "" : html, header, value);
        });
  }

  private List<String> firstTexts() throws IOException {
    return new Extractor(null, Progress.SILENT)
        .extract(List.of(folder)).documents().stream()
            .skip(1)
            .map(document -> document.blocks().get(0).text())
            .toList();
  }
}
