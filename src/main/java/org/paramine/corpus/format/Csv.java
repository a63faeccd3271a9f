package org.paramine.corpus.format;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180Parser;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.SentencePair;

/** Writes CSV that a spreadsheet opens as UTF-8, and in which it takes no text for a formula. */
final class Csv {
  // Apostrophes count too, so that taking one off again restores any text.
  private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@]");

  private Csv() {}

  static void write(Writer out, Iterable<SentencePair> pairs) throws IOException {
    var quoting = new RFC4180Parser();
    out.write('\uFEFF');
    writeRow(out, quoting, CorpusTsv.COLUMNS);
    for (SentencePair pair : pairs) {
      writeRow(out, quoting, CorpusTsv.fields(pair));
    }
  }

  private static void writeRow(Writer out, ICSVParser quoting, List<String> fields)
      throws IOException {
    String[] cells = fields.stream().map(Csv::guarded).toArray(String[]::new);
    out.append(quoting.parseToLine(cells, true)).append("\r\n");
  }

  private static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
