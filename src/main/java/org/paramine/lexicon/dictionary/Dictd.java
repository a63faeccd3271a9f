package org.paramine.lexicon.dictionary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.paramine.io.Compression;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;

/** A dictd database: an {@code .index} of offsets into the articles of a {@code .dict[.dz]}. */
final class Dictd {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final List<String> ENDINGS = List.of(".index", ".dict.dz", ".dict");

  /** Ten times the largest that FreeDict ships. */
  private static final int MAX_BYTES = 1 << 30;

  private Dictd() {}

  static boolean isPartOfOne(Path file) {
    String name = file.toString();
    return name.endsWith(".index")
        || name.endsWith(".dict.dz")
        || (name.endsWith(".dict") && Files.exists(sibling(file, ".index")));
  }

  static Stream<Path> parts(Path file) {
    return ENDINGS.stream().map(ending -> sibling(file, ending)).filter(Files::exists);
  }

  /** Reads the database that the file, index or articles, is part of. */
  static List<Entry> read(Path file, Progress progress) throws IOException {
    Path index = sibling(file, ".index");
    var entries = new ArrayList<Entry>();
    try (LineReader lines = LineReader.open(index, progress)) {
      byte[] articles = articlesOf(index);
      // Several headwords may point to one article.
      var visited = new BitSet();
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.isBlank() || line.startsWith("00database") || line.startsWith("00-database")) {
          continue;
        }
        String[] fields = line.split("\t", -1);
        long start = fields.length < 3 ? -1 : number(fields[1]);
        long length = fields.length < 3 ? -1 : number(fields[2]);
        if (start < 0 || length < 0 || start + length > articles.length) {
          throw InputException.at(
              index, lines.lineNumber(), "not an entry of this dictd database; install it again");
        }
        if (!visited.get((int) start)) {
          visited.set((int) start);
          FreeDictArticle.parse(
              new String(articles, (int) start, (int) length, StandardCharsets.UTF_8),
              entries::add);
        }
      }
    }
    return entries;
  }

  private static byte[] articlesOf(Path index) throws IOException {
    Path file =
        Stream.of(sibling(index, ".dict.dz"), sibling(index, ".dict"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        index + " is only an index; put its .dict.dz or .dict file beside it"));
    try (InputStream in = Compression.open(file)) {
      byte[] articles = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw new InputException(file + " unpacks to over 1 GB; use a smaller dictionary");
      }
      return articles;
    }
  }

  private static Path sibling(Path file, String ending) {
    String name = file.toString();
    String own = ENDINGS.stream().filter(name::endsWith).findFirst().orElse("");
    return Path.of(name.substring(0, name.length() - own.length()) + ending);
  }

  /** A number in dictd's base 64, or -1. */
  private static long number(String text) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = DIGITS.indexOf(text.charAt(i));
      if (digit < 0 || value > MAX_BYTES) {
        return -1;
      }
      value = value * DIGITS.length() + digit;
    }
    return value;
  }
}
