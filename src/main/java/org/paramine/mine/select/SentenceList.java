package org.paramine.mine.select;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.paramine.corpus.format.TableRows;
import org.paramine.corpus.format.TableRows.Row;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.text.Spaces;

/**
 * A file of sentences, one a line, plain or as {@code id TAB sentence}.
 *
 * @param names what stands for each sentence in results: its id, or else the sentence itself
 */
public record SentenceList(List<String> names, List<String> sentences) {
  /** An id in quotes before a separator, or one with a digit right before a comma or semicolon. */
  private static final Pattern SPREADSHEET_ROW =
      Pattern.compile("^(?:\"[\\w.:/#-]++\"[\t,;]\"|(?=[^,;]{0,99}\\d)[\\w.:/#-]++[,;][^\\s\\d])");

  public static SentenceList read(Path file, Progress progress) throws IOException {
    List<Row> rows = rows(file, progress);
    if (rows.isEmpty()) {
      throw InputException.in(file, "holds no sentences; give a file with one on each line");
    }
    if (2 * rows.stream().filter(SentenceList::hasId).count() <= rows.size()) {
      List<String> sentences = rows.stream().map(row -> text(row, 0)).toList();
      return new SentenceList(sentences, sentences);
    }
    if (!hasId(rows.get(0))) {
      progress.warn(TextFiles.nameOf(file) + ":" + rows.remove(0).line() + ": skipped as a title");
    }
    if (rows.size() > 1 && rows.get(0).cell(0).strip().equalsIgnoreCase("id")) {
      rows.remove(0);
    }
    checkIds(rows, file);
    return new SentenceList(
        rows.stream().map(row -> row.cell(0).strip()).toList(),
        rows.stream().map(row -> text(row, 1)).toList());
  }

  private static List<Row> rows(Path file, Progress progress) throws IOException {
    List<String> lines = TextFiles.readLines(file, progress);
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      if (!Spaces.collapse(lines.get(at)).isEmpty()) {
        rows.add(new Row(at + 1, List.of(lines.get(at).split("\t", 2))));
      }
    }
    boolean exported =
        2 * lines.stream().filter(SPREADSHEET_ROW.asPredicate()).count() > rows.size();
    return exported ? spreadsheetRows(lines, file, progress) : rows;
  }

  private static List<Row> spreadsheetRows(List<String> lines, Path file, Progress progress)
      throws IOException {
    byte[] bytes = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    List<Row> rows = new ArrayList<>();
    try (TableRows table =
        new TableRows(
            LineReader.of(new ByteArrayInputStream(bytes), file, progress),
            file,
            false,
            progress)) {
      for (Row row = table.next(); row != null; row = table.next()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static boolean hasId(Row row) {
    return row.cells().size() > 1 && Spaces.split(row.cell(0)).size() == 1;
  }

  private static String text(Row row, int firstCell) {
    return Spaces.collapse(String.join(" ", row.cells().subList(firstCell, row.cells().size())));
  }

  private static void checkIds(List<Row> rows, Path file) {
    Map<String, Long> lines = new HashMap<>();
    for (Row row : rows) {
      if (!hasId(row)) {
        throw InputException.at(
            file,
            row.line(),
            "has no id and tab, as the other lines do; add them or join the line");
      }
      Long earlier = lines.putIfAbsent(row.cell(0).strip(), row.line());
      if (earlier != null) {
        throw InputException.at(
            file, row.line(), "has the id of line " + earlier + "; give each sentence its own");
      }
    }
  }
}
