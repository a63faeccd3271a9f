package org.paramine.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.corpus.Document;
import org.paramine.testing.SharedData;

class RealInputsIT extends ExtractFixture {
  @ParameterizedTest
  @CsvSource({
    "example.warc, Example Domain",
    "example.warc.gz, Example Domain",
    "example-resource.warc.gz, Example Domain",
    "example-wget-bad-target-uri.warc.gz, Example Domain",
    "example-iana.org-chunked.warc, Internet Assigned Numbers Authority"
  })
  void readsOtherToolsArchives(String name, String title) throws IOException {
    Extraction extraction = extract(SharedData.path("data/web/warc/" + name));
    assertThat(extraction.documents()).extracting(Document::title).containsExactly(title);
    assertThat(extraction.count().lost()).doesNotContainKey("damaged");
  }

  @Test
  void readsAWgetCrawlWholeOrCutShort() throws IOException {
    Path crawl = SharedData.path("data/web/apache-en-fr.warc.gz");
    List<Document> whole = extract(crawl).documents();
    byte[] bytes = Files.readAllBytes(crawl);
    Extraction cut = extract(write("cut.warc.gz", Arrays.copyOf(bytes, bytes.length / 2)));

    assertThat(whole).hasSize(42);
    assertThat(whole)
        .filteredOn(page -> page.id().contains("/fr/"))
        .isNotEmpty()
        .allMatch(page -> page.language().code().equals("fr"));
    assertThat(cut.documents()).hasSizeBetween(15, 30);
    assertThat(cut.count().lost()).containsEntry("damaged", 1L);
  }

  @Test
  void identifiesEveryTranslatedPageOfASiteWithoutHints() throws IOException {
    Path site = SharedData.site("handbook", "de", true);
    Map<String, String> languages =
        extract(site.resolve("site")).documents().stream()
            .collect(
                Collectors.toMap(
                    page -> Path.of(page.id()).getFileName().toString(),
                    page -> page.language().code()));
    assertThat(Files.readAllLines(site.resolve("gold-documents.tsv")))
        .map(row -> Arrays.stream(row.split("\t")).map(languages::get).toList())
        .containsOnly(List.of("en", "de"));
  }
}
