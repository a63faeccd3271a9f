package org.paramine.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.paramine.align.document.page.Pages;
import org.paramine.align.document.search.SearchIndex;
import org.paramine.corpus.DocumentPair;
import org.paramine.crawl.CrawlSettings;
import org.paramine.extract.FileOutcome;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.io.StageCount;
import org.paramine.lexicon.Resources;
import org.paramine.mine.Miner;
import org.paramine.mine.MiningFiles;
import org.paramine.mine.MiningResult;
import org.paramine.mine.MiningSettings;
import org.paramine.mine.MiningTotals;
import org.paramine.report.MiningReport;
import org.paramine.report.MiningSummary;
import org.paramine.text.LanguagePair;

/**
 * Inputs to a corpus on disk: crawl, extract, mine, write.
 *
 * @param inputs URLs, or paths that the caller has resolved
 */
public record MiningJob(
    List<String> inputs,
    LanguagePair languages,
    CrawlSettings crawl,
    MiningSettings settings,
    Resources resources) {

  /** Where the WARC files, the Lucene indices and the results go. */
  public record Folders(Path crawl, Path index, Path out) {}

  /** Crawls, then mines. */
  public MiningTotals run(Folders folders, Progress progress) throws IOException {
    checkWritable(folders.out());
    settings.fragments().check(languages);
    return mine(folders, crawl(folders.crawl(), progress), progress);
  }

  /** Fetches the inputs that are URLs, and gives that stage's account; none without URLs. */
  public List<StageCount> crawl(Path folder, Progress progress) throws IOException {
    return source().crawl(folder, progress);
  }

  /**
   * Mines the files and what {@link #crawl} fetched. If the corpus comes out empty, writes the
   * files and then says why.
   *
   * @param earlier what {@link #crawl} returned, for the report
   */
  public MiningTotals mine(Folders folders, List<StageCount> earlier, Progress progress)
      throws IOException {
    Path out = folders.out();
    checkWritable(out);
    DocumentSource.Loaded loaded = source().load(folders.crawl(), out, progress);
    FileOutcome.write(out.resolve(MiningFiles.INPUTS), loaded.files());
    MiningResult result =
        Miner.match(loaded.pages(), resources, settings, folders.index(), progress).harvest();
    List<StageCount> stages =
        Stream.of(earlier, List.of(loaded.extraction()), result.stages())
            .flatMap(List::stream)
            .toList();
    var totals =
        new MiningTotals(
            result.documents().size(), result.corpus().size(), result.fragments().size(), stages);
    result.stages().forEach(stage -> progress.note(stage.summary()));
    write(folders, loaded.pages(), result, totals);
    if (result.corpus().isEmpty()) {
      throw new InputException(whyEmpty(result) + "; see " + out.resolve(MiningFiles.REPORT));
    }
    progress.note(
        String.format(
            Locale.ROOT,
            "Mined %,d sentence pairs and %,d fragments from %,d document pairs into %s",
            totals.sentencePairs(),
            totals.fragments(),
            totals.documentPairs(),
            out));

    return totals;
  }

  /** Pairs the documents as {@link #run} does, and leaves nothing on disk. */
  public List<DocumentPair> pairDocuments(Progress progress) throws IOException {
    Path scratch = Files.createTempDirectory("paramine");
    try {
      Pages pages = pages(scratch, progress);
      return Miner.match(pages, resources, settings, scratch, progress).documentPairs();
    } finally {
      AtomicFiles.deleteTree(scratch);
    }
  }

  /** Writes only the indices, with the lexicon that pairing the documents teaches. */
  public void index(Path folder, Progress progress) throws IOException {
    Pages pages = pages(folder, progress);
    SearchIndex.writePages(
        folder, pages, Miner.match(pages, resources, settings, folder, progress).learnLexicon());
    progress.note("Indexed " + pages.count().kept() + " documents in " + folder);
  }

  /** The search index takes as long as all the rest, so the two are written side by side. */
  private void write(Folders folders, Pages pages, MiningResult result, MiningTotals totals) {
    Parallel.forEach(
        2,
        half -> {
          try {
            if (half == 0) {
              SearchIndex.writePages(folders.index(), pages, result.lexicon());
            } else {
              MiningReport.write(
                  folders.out().resolve(MiningFiles.REPORT),
                  languages.source().name() + " and " + languages.target().name() + " corpus",
                  new MiningSummary(
                      languages, totals.stages(), result.corpus(), result.fragments()));
              MiningFiles.write(folders.out(), result, totals);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Pages pages(Path workFolder, Progress progress) throws IOException {
    Path crawlFolder = workFolder.resolve("crawl");
    crawl(crawlFolder, progress);
    return source().load(crawlFolder, workFolder, progress).pages();
  }

  private DocumentSource source() {
    return new DocumentSource(inputs, languages, crawl, settings.presplit());
  }

  private static void checkWritable(Path out) throws IOException {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw InputException.in(out, "is a file; name a folder to write");
    }
    MiningFiles.MODEL_FORMAT.checkReplaceable(out.resolve(MiningFiles.MODEL));
  }

  private static String whyEmpty(MiningResult result) {
    if (!result.rejected().isEmpty()) {
      return "no sentence pairs: cleaning dropped all that were found, for the reasons in "
          + MiningFiles.REJECTED;
    }
    String cause =
        result.documents().isEmpty()
            ? "no document has a partner in the other language"
            : "the paired documents share no translated sentence";
    return "no sentence pairs: "
        + cause
        + "; check that the inputs hold translations, or give a dictionary or a seed corpus";
  }
}
