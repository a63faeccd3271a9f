package org.paramine.job.task;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.paramine.corpus.Document;
import org.paramine.extract.Extraction;
import org.paramine.extract.Extractor;
import org.paramine.extract.FileOutcome;
import org.paramine.extract.InputFile;
import org.paramine.io.StageCount;
import org.paramine.job.lot.Cards;
import org.paramine.job.lot.PageFile;
import org.paramine.job.lot.Place;
import org.paramine.job.store.Buckets;
import org.paramine.job.store.StoredFile;
import org.paramine.mine.MiningFiles;
import org.paramine.text.Language;

/** Extracts the documents of some input files, and writes them and their cards. */
public record ReadPortion(int number, List<Input> inputs) implements Task<ReadPortion.Receipt> {
  /** Cards and claims are put in so many buckets by their site. */
  public static final int BUCKETS = 4096;

  static final String PAGES = "pages";
  static final String CARDS = "cards";

  /** Rows of site and URL: captures of these in later portions are out of date. */
  static final String CLAIMS = "claims";

  /** A file, and whether the user named it rather than its folder. */
  public record Input(StoredFile file, boolean named) implements Serializable {}

  /**
   * What was read.
   *
   * @param languages how many documents each language has, by its name
   * @param pages how many of them are in the job's languages
   */
  public record Receipt(
      StageCount count, String summary, Map<String, Long> languages, long pages) {}

  static String name(int number) {
    return "portion-" + number;
  }

  @Override
  public String name() {
    return name(number);
  }

  @Override
  public Class<Receipt> receipt() {
    return Receipt.class;
  }

  @Override
  public Receipt run(Desk desk) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (Input input : inputs) {
      files.add(
          new InputFile(desk.fetch(input.file().location()), input.file().name(), input.named()));
    }
    var extractor = new Extractor(desk.brief().languages(), desk.progress());
    try (var pages =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(desk.results().resolve(PAGES))))) {
      var clerk = new Clerk(number, desk.brief(), pages);
      Extraction extraction =
          (desk.brief().presplit() ? extractor.keepingLines() : extractor).read(files, clerk);
      clerk.cards.write(desk.results().resolve(CARDS));
      clerk.claims.write(desk.results().resolve(CLAIMS));
      FileOutcome.write(desk.results().resolve(MiningFiles.INPUTS), extraction.files());
      return new Receipt(extraction.count(), extraction.summary(), clerk.found, clerk.stored);
    }
  }

  /** Files each document of the two languages, and counts all. */
  private static final class Clerk implements Extractor.Receiver {
    final Buckets cards = new Buckets(BUCKETS);
    final Buckets claims = new Buckets(BUCKETS);
    final Map<String, Long> found = new TreeMap<>();
    long stored;

    private final int portion;
    private final Set<Language> wanted;
    private final Cards maker;
    private final DataOutputStream pages;
    private long offset;

    Clerk(int portion, Brief brief, DataOutputStream pages) {
      this.portion = portion;
      this.wanted = Set.copyOf(List.of(brief.languages().source(), brief.languages().target()));
      this.maker = new Cards(brief.languages(), brief.folders());
      this.pages = pages;
    }

    @Override
    public void accept(Document document) throws IOException {
      found.merge(document.language().name(), 1L, Long::sum);
      if (wanted.contains(document.language())) {
        cards.scatter(maker.of(document, new Place(portion, offset)).toRow());
        offset += PageFile.append(document, pages);
        stored++;
      }
    }

    @Override
    public void settle(Set<String> urls) {
      urls.forEach(url -> claims.scatter(Cards.siteOf(url), Cards.hash(url)));
    }
  }
}
