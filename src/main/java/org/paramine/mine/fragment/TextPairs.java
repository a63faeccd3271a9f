package org.paramine.mine.fragment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.paramine.corpus.format.TableRows;
import org.paramine.corpus.format.TableRows.Row;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;
import org.paramine.text.Spaces;

/** Reads the first two columns of a table, which may have a title and a header. */
public final class TextPairs {
  private TextPairs() {}

  public static List<TextPair> read(Path file, LanguagePair languages, Progress progress)
      throws IOException {
    boolean tabs = !file.toString().toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.\\w+)?");
    List<TextPair> pairs = new ArrayList<>();
    try (LineReader lines = LineReader.open(file, progress)) {
      TableRows table = new TableRows(lines, file, tabs, progress);
      Row row = table.next();
      if (row != null && String.join("", row.cells()).equals(row.cell(0))) {
        progress.warn(TextFiles.nameOf(file) + ":" + row.line() + ": skipped as a title");
        row = table.next();
      }
      boolean swapped = row != null && isHeader(row.cell(1), row.cell(0), languages);
      if (row != null && (swapped || isHeader(row.cell(0), row.cell(1), languages))) {
        row = table.next();
      }
      for (; row != null; row = table.next()) {
        if (row.cells().size() < 2) {
          throw InputException.at(
              file,
              row.line(),
              "has one column; put a tab between the sentences, or name a CSV file .csv");
        }
        pairs.add(
            new TextPair(
                Spaces.collapse(row.cell(swapped ? 1 : 0)),
                Spaces.collapse(row.cell(swapped ? 0 : 1))));
      }
    }
    if (pairs.isEmpty()) {
      throw InputException.in(file, "holds no pairs; give two sentences a row, with a tab between");
    }
    if (pairs.stream().allMatch(pair -> pair.source().isEmpty() || pair.target().isEmpty())) {
      throw InputException.in(file, "has an empty column; move the sentences to the first two");
    }
    return pairs;
  }

  private static boolean isHeader(String source, String target, LanguagePair languages) {
    return names(source, "source|src", languages.source())
        && names(target, "target|tgt|trg", languages.target());
  }

  private static boolean names(String cell, String role, Language language) {
    return cell.strip().matches("(?i)(" + role + ")([ _-]?(sentence|text|segment))?")
        || Language.parse(cell.strip()).filter(language::equals).isPresent();
  }
}
