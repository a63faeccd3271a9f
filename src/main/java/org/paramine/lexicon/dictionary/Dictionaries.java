package org.paramine.lexicon.dictionary;

import com.opencsv.RFC4180ParserBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.text.Language;

/** Reads a dictionary file, telling its format from its lines. */
public final class Dictionaries {
  private static final int SAMPLE_LINES = 200;

  /** A score or a row number; a column of these holds no words. */
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");

  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");

  private static final Pattern COLUMN_NAME =
      Pattern.compile("(?i)source|target|src|tgt|trg|word|headword|term|translation");

  /** The formats that hold an entry a line. Where two fit equally well, the first is taken. */
  private enum Format {
    CEDICT,
    HUNALIGN,
    TABS,
    SEMICOLONS,
    COMMAS,
    SPACES;

    /** Gives the line's entries; false if the line is not in this format. */
    boolean parse(String line, Consumer<Entry> entries) {
      return switch (this) {
        case CEDICT -> Cedict.parse(line, entries);
        case HUNALIGN -> parseCells(line.split(" @ ", 2), entries);
        case TABS -> parseCells(tsv(line), entries);
        case SEMICOLONS -> parseCells(csv(line, ';'), entries);
        case COMMAS -> parseCells(csv(line, ','), entries);
        case SPACES -> {
          String[] words = line.strip().split(" +", -1);
          yield words.length == 2 && parseCells(words, entries);
        }
      };
    }
  }

  private Dictionaries() {}

  /** A file, followed by any others that are read with it. */
  public static List<Path> withCompanions(Path file) {
    return Dictd.isPartOfOne(file)
        ? Stream.concat(Stream.of(file), Dictd.parts(file)).distinct().toList()
        : List.of(file);
  }

  /** The entries in the file's own direction. Lines that hold none are counted in a warning. */
  public static List<Entry> read(Path file, Progress progress) throws IOException {
    List<Entry> entries =
        Dictd.isPartOfOne(file) ? Dictd.read(file, progress) : readLines(file, progress);
    if (entries.isEmpty()) {
      throw new InputException(
          file
              + " holds no dictionary entries; give two columns as TSV or CSV, hunalign's .dic,"
              + " CC-CEDICT or a dictd .index");
    }
    return entries;
  }

  private static List<Entry> readLines(Path file, Progress progress) throws IOException {
    List<String> lines = TextFiles.readLines(file, progress);
    List<String> sample =
        lines.stream().filter(Dictionaries::hasContent).limit(SAMPLE_LINES).toList();
    Format format =
        Arrays.stream(Format.values())
            .max(Comparator.comparingLong(candidate -> fitting(sample, candidate)))
            .orElseThrow();
    if (fitting(sample, format) * 2 < sample.size()) {
      return List.of();
    }
    var entries = new ArrayList<Entry>();
    var skipped = new ArrayList<Integer>();
    for (int i = 0; i < lines.size(); i++) {
      if (hasContent(lines.get(i)) && !format.parse(lines.get(i), entries::add)) {
        skipped.add(i + 1);
      }
    }
    if (!skipped.isEmpty()) {
      progress.warn(
          String.format(
              Locale.ROOT,
              "%s: skipped %,d lines without a word and its translation, the first at line %d",
              file,
              skipped.size(),
              skipped.get(0)));
    }
    if (!entries.isEmpty() && isHeader(entries.get(0))) {
      entries.remove(0);
    }
    return entries;
  }

  private static long fitting(List<String> sample, Format format) {
    return sample.stream().filter(line -> format.parse(line, entry -> {})).count();
  }

  private static boolean hasContent(String line) {
    return !line.startsWith("#") && line.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  private static boolean isHeader(Entry entry) {
    return List.of(entry.headword(), entry.translation()).stream()
        .allMatch(cell -> COLUMN_NAME.matcher(cell).matches() || Language.parse(cell).isPresent());
  }

  /**
   * The first two cells with words are the entry. Each may list alternatives. The next may hold
   * word categories.
   */
  private static boolean parseCells(String[] cells, Consumer<Entry> entries) {
    int first =
        cells.length > 2 && (cells[0].isBlank() || NUMBER.matcher(cells[0].strip()).matches())
            ? 1
            : 0;
    if (cells.length < 2 || cells[first].isBlank() || cells[first + 1].isBlank()) {
      return false;
    }
    List<String> listed =
        first + 2 < cells.length ? Categories.listed(cells[first + 2]) : List.of();
    List<String> categories =
        listed.isEmpty() ? Categories.tagged(cells[first], cells[first + 1]) : listed;
    for (String headword : Glosses.split(cells[first])) {
      Glosses.split(cells[first + 1])
          .forEach(gloss -> entries.accept(new Entry(headword, gloss, categories)));
    }
    return true;
  }

  /** Only a cell that is quoted whole loses its quotes: elsewhere they are text. */
  private static String[] tsv(String line) {
    return Arrays.stream(line.split("\t", -1))
        .map(
            cell ->
                QUOTED.matcher(cell).matches()
                    ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                    : cell)
        .toArray(String[]::new);
  }

  private static String[] csv(String line, char separator) {
    try {
      return new RFC4180ParserBuilder().withSeparator(separator).build().parseLine(line);
    } catch (IOException unclosedQuote) {
      return new String[0];
    }
  }
}
