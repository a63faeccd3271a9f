package org.paramine.pipeline;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.paramine.align.document.page.PageSorter;
import org.paramine.align.document.page.Pages;
import org.paramine.corpus.Document;
import org.paramine.crawl.CrawlSettings;
import org.paramine.crawl.Crawler;
import org.paramine.extract.Extraction;
import org.paramine.extract.Extractor;
import org.paramine.extract.FileOutcome;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.io.StageCount;
import org.paramine.io.TextFiles;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/**
 * Where the pages to mine come from.
 *
 * @param inputs URLs to crawl, and paths of anything that can be extracted
 * @param presplit whether each line of plain text is a block of its own
 */
record DocumentSource(
    List<String> inputs, LanguagePair languages, CrawlSettings crawl, boolean presplit) {

  private static final int LANGUAGES_NAMED = 4;

  /** The pages, and the account of reading them. */
  record Loaded(Pages pages, StageCount extraction, List<FileOutcome> files) {}

  /** Crawls the URLs into the folder. Gives no account if there are none. */
  List<StageCount> crawl(Path crawlFolder, Progress progress) throws IOException {
    // A mistyped path should not come to light only after hours of crawling.
    files().forEach(DocumentSource::checkExists);
    List<String> seeds = inputs.stream().filter(Crawler::isUrl).toList();
    return seeds.isEmpty()
        ? List.of()
        : List.of(new Crawler(crawl, languages, progress).crawl(seeds, crawlFolder));
  }

  /** Reads the files and what was crawled. Refuses inputs that lack one of the languages. */
  Loaded load(Path crawlFolder, Path out, Progress progress) throws IOException {
    List<Path> paths = new ArrayList<>(files());
    if (inputs.stream().anyMatch(Crawler::isUrl)) {
      paths.add(crawlFolder);
    }
    var extractor = new Extractor(languages, progress);
    Extraction extraction = (presplit ? extractor.keepingLines() : extractor).extract(paths);
    Pages pages = PageSorter.sort(withoutOutput(extraction.documents(), out), languages);
    checkBothSides(pages, extraction);
    progress.note(
        String.format(
            Locale.ROOT,
            "Found %,d %s and %,d %s documents",
            pages.sources().size(),
            languages.source().name(),
            pages.targets().size(),
            languages.target().name()));
    return new Loaded(pages, extraction.count(), extraction.files());
  }

  /** An output folder inside an input folder holds an earlier run's results, not documents. */
  private List<Document> withoutOutput(List<Document> documents, Path out) {
    String inside = location(out.toString()) + "/";
    boolean isInInput =
        files().stream()
            .map(input -> location(input.toString()) + "/")
            .anyMatch(input -> inside.startsWith(input) && !inside.equals(input));
    return isInInput
        ? documents.stream()
            .filter(document -> !location(document.id()).startsWith(inside))
            .toList()
        : documents;
  }

  /** An absolute path to compare. Unlike a {@link Path}, it can be made of any document's id. */
  private static String location(String name) {
    return new File(name).toURI().normalize().getPath().replaceFirst("/$", "");
  }

  private List<Path> files() {
    return inputs.stream().filter(input -> !Crawler.isUrl(input)).map(Path::of).toList();
  }

  private static void checkExists(Path path) {
    if (!TextFiles.isStandardStream(path) && !Files.exists(path)) {
      throw InputException.in(
          path, "no such file or folder; check the path, or start a URL with https://");
    }
  }

  private void checkBothSides(Pages pages, Extraction extraction) {
    if (extraction.documents().isEmpty()) {
      throw new InputException(
          "no text in "
              + String.join(", ", inputs)
              + " ("
              + extraction.summary()
              + "); give web pages, WARC, JSONL, PDF or text files");
    }
    if (pages.sources().isEmpty() || pages.targets().isEmpty()) {
      Language missing = pages.sources().isEmpty() ? languages.source() : languages.target();
      Map<String, Long> found =
          extraction.documents().stream()
              .map(Document::language)
              .collect(Collectors.groupingBy(Language::name, TreeMap::new, Collectors.counting()));
      throw new InputException(
          "no "
              + missing.name()
              + " documents among the inputs (found: "
              + commonest(found)
              + "); check the languages, or add the address of the "
              + missing.name()
              + " pages");
    }
  }

  private static String commonest(Map<String, Long> counts) {
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(LANGUAGES_NAMED)
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }
}
