package org.paramine.corpus.format;

import com.opencsv.RFC4180Parser;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.SentencePair;

/** Writes CSV that a spreadsheet opens as UTF-8, and in which it takes no text for a formula. */
public final class Csv {
  // Apostrophes count too, so that taking one off again restores any text.
  private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@]");

  private Csv() {}

  static void write(Writer out, Iterable<SentencePair> pairs) throws IOException {
    out.write('\uFEFF');
    writeRow(out, CorpusTsv.COLUMNS);
    for (SentencePair pair : pairs) {
      writeRow(out, CorpusTsv.fields(pair));
    }
  }

  public static void writeRow(Writer out, List<String> fields) throws IOException {
    String[] cells = fields.stream().map(Csv::guarded).toArray(String[]::new);
    out.append(new RFC4180Parser().parseToLine(cells, true)).append("\r\n");
  }

  private static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
