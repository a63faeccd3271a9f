package org.paramine.crawl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResponse;
import org.paramine.io.Progress;
import org.paramine.io.StageCount;
import org.paramine.text.LanguagePair;

/** A site to crawl, a second one beside it, and a folder to crawl into. */
abstract class CrawlFixture {
  final TestSite site = new TestSite();
  final TestSite other = new TestSite();
  final CrawlSettings.Builder settings = new CrawlSettings.Builder().delay(0).retries(0);
  Map<String, String> environment = Map.of();
  @TempDir Path folder;

  @AfterEach
  void stopSites() {
    site.close();
    other.close();
  }

  StageCount crawl(String... seeds) throws IOException {
    return new Crawler(settings.build(), LanguagePair.of("en", "de"), Progress.SILENT, environment)
        .crawl(List.of(seeds), folder);
  }

  StageCount crawl() throws IOException {
    return crawl(site.url("/"));
  }

  /** How often each URL is stored with status 200, as a strict WARC reader sees it. */
  Map<String, Integer> stored() throws IOException {
    Map<String, Integer> captures = new TreeMap<>();
    for (Path file : WarcFiles.in(folder)) {
      try (var reader = new WarcReader(file)) {
        for (WarcRecord record : reader) {
          if (record instanceof WarcResponse response && response.http().status() == 200) {
            captures.merge(response.target().replace(site.url(""), ""), 1, Integer::sum);
          }
        }
      }
    }
    return captures;
  }
}
