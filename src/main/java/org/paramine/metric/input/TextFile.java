package org.paramine.metric.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.io.input.ProxyReader;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Compression;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;

/** An open file whose first lines have been looked at, to tell markup from plain segments. */
final class TextFile implements Closeable {
  private static final int MAX_LEADING_BLANK_LINES = 10;

  private final Path path;
  private final @Nullable Charset encoding;
  private final Deque<String> readAhead = new ArrayDeque<>();
  private final @Nullable MarkedUpSet markup;
  private LineReader lines;
  private boolean started;

  TextFile(Path path, @Nullable Charset encoding, Progress progress) throws IOException {
    this.path = path;
    this.encoding = encoding;
    lines = open(path, encoding, progress);
    try {
      markup = readMarkup();
    } catch (IOException | RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  String name() {
    return TextFiles.nameOf(path);
  }

  boolean isStandardInput() {
    return TextFiles.isStandardStream(path);
  }

  /** The test set that the file holds, or null if it is plain text. */
  @Nullable MarkedUpSet markup() {
    return markup;
  }

  int fieldsInFirstLine() {
    return readAhead.isEmpty() ? 1 : readAhead.getFirst().split("\t", -1).length;
  }

  /** The lines as one text for each name. Only for several names do tabs separate them. */
  Columns columns(List<String> names, String remedyForTabs) {
    return new Columns() {
      @Override
      public String file() {
        return name();
      }

      @Override
      public List<String> names() {
        return names;
      }

      @Override
      public Cursor open() throws IOException {
        rewind();
        return () -> nextFields(names.size(), remedyForTabs);
      }

      @Override
      public Columns rereadable() throws IOException {
        return Files.isRegularFile(path) ? this : InMemory.copyOf(this);
      }
    };
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private void rewind() throws IOException {
    if (started) {
      lines.close();
      readAhead.clear();
      lines = open(path, encoding, Progress.SILENT);
    }
    started = true;
  }

  private @Nullable List<String> nextFields(int count, String remedy) throws IOException {
    String line = readAhead.isEmpty() ? lines.next() : readAhead.removeFirst();
    if (line == null) {
      return null;
    }
    List<String> fields = count == 1 ? List.of(line) : List.of(line.split("\t", -1));
    if (fields.size() != count) {
      throw InputException.at(
          path,
          lines.lineNumber() - readAhead.size(),
          "expected " + count + " tab-separated fields but found " + fields.size() + "; " + remedy);
    }
    return fields;
  }

  private @Nullable MarkedUpSet readMarkup() throws IOException {
    String line = "";
    while (line != null && line.isBlank() && readAhead.size() < MAX_LEADING_BLANK_LINES) {
      line = readAhead();
    }
    if (line == null || !line.stripLeading().startsWith("<") || !MarkupReader.mayBeginSet(line)) {
      return null;
    }
    while (line != null) {
      line = readAhead();
    }
    return MarkupReader.read(String.join("\n", readAhead), path);
  }

  private @Nullable String readAhead() throws IOException {
    String line = lines.next();
    if (line != null) {
      readAhead.add(line);
    }
    return line;
  }

  private static LineReader open(Path path, @Nullable Charset encoding, Progress progress)
      throws IOException {
    if (encoding == null || encoding.equals(UTF_8)) {
      return LineReader.open(path, progress);
    }
    var text =
        new ProxyReader(new InputStreamReader(Compression.open(path), encoding.newDecoder())) {
          @Override
          protected void handleIOException(IOException e) throws IOException {
            if (e instanceof CharacterCodingException) {
              throw InputException.in(path, "is not in " + encoding + "; check --encoding");
            }
            throw e;
          }
        };
    var bytes = ReaderInputStream.builder().setReader(text).setCharset(UTF_8).get();
    return LineReader.of(new BufferedInputStream(bytes), path, progress);
  }
}
