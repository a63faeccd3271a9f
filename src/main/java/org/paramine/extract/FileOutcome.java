package org.paramine.extract;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.paramine.io.AtomicFiles;

/**
 * What became of one input file, or of one file in a folder or an archive.
 *
 * @param reason why it, or some of its records, gave no document; empty if nothing was lost
 */
public record FileOutcome(String file, Status status, long documents, String reason) {
  /** A file that gave any document is used, even if some of its records failed. */
  public enum Status {
    USED,
    SKIPPED,
    FAILED
  }

  /** Writes a table with a header and a row for each file. */
  public static void write(Path table, List<FileOutcome> outcomes) throws IOException {
    List<String> rows = new ArrayList<>(List.of("file\tstatus\tdocuments\treason"));
    for (FileOutcome outcome : outcomes) {
      rows.add(
          String.join(
              "\t",
              outcome.file.replaceAll("[\t\r\n]", " "),
              outcome.status.name().toLowerCase(Locale.ROOT),
              Long.toString(outcome.documents),
              outcome.reason));
    }
    AtomicFiles.writeLines(table, rows);
  }
}
