package org.paramine.system.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.text.Spaces;

/**
 * One run of a program. Its three streams are temporary files, so it can read and write in any
 * order without deadlock. Closing the run, or the JVM, ends its processes and deletes the files.
 */
final class EngineRun implements Closeable {
  /** Output and log may take this much, and {@link #GROWTH} times the input, of the disk. */
  private static final long SPARE_BYTES = 64 << 20;

  private static final int GROWTH = 100;

  /** The end of the log that is searched for a message. */
  private static final int LOG_TAIL_BYTES = 4096;

  private static final int MAX_MESSAGE_CHARS = 200;

  private final Path folder = Files.createTempDirectory("paramine-engine").toRealPath();
  private final Path input = folder.resolve("input");
  private final Path output = Files.createFile(folder.resolve("output"));
  private final Path log = Files.createFile(folder.resolve("log"));
  private final InputStream uncounted = Files.newInputStream(output);
  private final Thread onExit = new Thread(this::cleanUp, "engine clean-up");
  private @Nullable Process process;

  EngineRun() throws IOException {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  synchronized void start(List<String> command, List<String> lines) throws IOException {
    Files.writeString(input, String.join("\n", lines) + "\n");
    try {
      process =
          new ProcessBuilder(command)
              .redirectInput(input.toFile())
              .redirectOutput(output.toFile())
              .redirectError(log.toFile())
              .start();
    } catch (IOException e) {
      throw new InputException(
          "cannot start the engine %s; check that it is installed and executable"
              .formatted(command.get(0)),
          e);
    }
  }

  boolean endsWithin(int milliseconds) throws InterruptedException {
    return Objects.requireNonNull(process).waitFor(milliseconds, TimeUnit.MILLISECONDS);
  }

  int exitStatus() {
    return Objects.requireNonNull(process).exitValue();
  }

  /** How many lines were written since the last call. */
  long newLines() throws IOException {
    long count = 0;
    for (byte next : uncounted.readNBytes(uncounted.available())) {
      count += next == '\n' ? 1 : 0;
    }
    return count;
  }

  boolean overflows() throws IOException {
    return Files.size(output) + Files.size(log) > SPARE_BYTES + GROWTH * Files.size(input);
  }

  /** The lines written, which messages will call {@code name}. */
  List<String> output(Path name, Progress progress) throws IOException {
    List<String> lines = new ArrayList<>();
    try (LineReader reader =
        LineReader.of(new BufferedInputStream(Files.newInputStream(output)), name, progress)) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** The end of the program's standard error, fit for a one-line message. */
  Optional<String> lastMessage() throws IOException {
    try (InputStream bytes = Files.newInputStream(log)) {
      bytes.skipNBytes(Math.max(0, Files.size(log) - LOG_TAIL_BYTES));
      String tail = new String(bytes.readNBytes(LOG_TAIL_BYTES), UTF_8);
      String text = Spaces.collapse(tail.replaceAll("\\p{Cc}", " "));
      int excess = text.length() - MAX_MESSAGE_CHARS;
      return Optional.of(excess > 0 ? "..." + text.substring(excess) : text)
          .filter(message -> !message.isEmpty());
    }
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void cleanUp() {
    if (process != null) {
      Offspring.end(process, log);
    }
    try {
      uncounted.close();
      AtomicFiles.deleteTree(folder);
    } catch (IOException e) {
      // A temporary file that stays must not hide the run's result or its error.
    }
  }
}
