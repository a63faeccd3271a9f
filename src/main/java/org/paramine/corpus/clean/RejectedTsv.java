package org.paramine.corpus.clean;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.paramine.corpus.CorpusTsv;
import org.paramine.io.AtomicFiles;

/** The table of dropped pairs: a corpus's columns, then the rule. */
public final class RejectedTsv {
  private RejectedTsv() {}

  public static void write(Path file, List<Rejection> rejected) throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          writeHeader(out);
          writeRows(out, rejected);
        });
  }

  public static void writeHeader(Writer out) throws IOException {
    writeRow(out, CorpusTsv.COLUMNS, "reason");
  }

  public static void writeRows(Writer out, List<Rejection> rejected) throws IOException {
    for (Rejection rejection : rejected) {
      writeRow(out, CorpusTsv.fields(rejection.pair()), rejection.rule().toString());
    }
  }

  private static void writeRow(Writer out, List<String> fields, String last) throws IOException {
    CorpusTsv.writeRow(out, Stream.concat(fields.stream(), Stream.of(last)).toList());
  }
}
