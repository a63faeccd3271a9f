package org.paramine.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole text files, read as {@link LineReader} reads them. */
public final class TextFiles {
  private TextFiles() {}

  public static List<String> readLines(Path file, Progress progress) throws IOException {
    try (LineReader reader = LineReader.open(file, progress)) {
      List<String> lines = new ArrayList<>();
      for (String line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
      return lines;
    }
  }

  /** The text with LF between its lines. */
  public static String read(Path file, Progress progress) throws IOException {
    return String.join("\n", readLines(file, progress));
  }

  /** Whether the path is {@code -}, which stands for standard input or output. */
  public static boolean isStandardStream(Path file) {
    return file.toString().equals("-");
  }

  /** What messages call an input. */
  public static String nameOf(Path file) {
    return isStandardStream(file) ? "standard input" : file.toString();
  }
}
