package org.paramine.system;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;
import org.paramine.io.Parallel;
import org.paramine.io.ParamineException;
import org.paramine.io.Progress;
import org.paramine.syntax.format.SegmentReader;

/**
 * Answers lines on all cores and in order. An answer is written as soon as it is ready, so a
 * program that sends one line and waits is served too.
 */
public final class LinePipe {
  /** Enough that one long line does not leave the other cores idle. */
  private static final int LINES_AHEAD_PER_THREAD = 64;

  private final BlockingQueue<CompletableFuture<@Nullable String>> answers =
      new ArrayBlockingQueue<>(LINES_AHEAD_PER_THREAD * Parallel.threads());
  private final ExecutorService workers = Executors.newFixedThreadPool(Parallel.threads());

  /** The output for a line, without its last line end. */
  @FunctionalInterface
  public interface Answer {
    String to(String line, long index);
  }

  private record Line(String text, Function<String, InputException> errors) {}

  private interface Lines {
    /** Null after the last. */
    @Nullable Line next() throws IOException;
  }

  private LinePipe() {}

  public static void run(SegmentReader in, Answer answer, Writer out, Progress.Task task)
      throws IOException {
    run(() -> line(in.next(), in.errors()), answer, out, task);
  }

  /** Answers lines that were read before, and that messages will call {@code name}. */
  public static void run(
      List<String> lines, Path name, Answer answer, Writer out, Progress.Task task)
      throws IOException {
    ListIterator<String> rest = lines.listIterator();
    run(
        () -> {
          int number = rest.nextIndex() + 1;
          return line(
              rest.hasNext() ? rest.next() : null, fault -> InputException.at(name, number, fault));
        },
        answer,
        out,
        task);
  }

  private static @Nullable Line line(
      @Nullable String text, Function<String, InputException> errors) {
    return text == null ? null : new Line(text, errors);
  }

  private static void run(Lines in, Answer answer, Writer out, Progress.Task task)
      throws IOException {
    LinePipe pipe = new LinePipe();
    Thread reader = new Thread(() -> pipe.read(in, answer), "line reader");
    // It may be waiting for input when a failure ends the run.
    reader.setDaemon(true);
    reader.start();
    try {
      pipe.write(out, task);
    } finally {
      reader.interrupt();
      pipe.workers.shutdownNow();
    }
  }

  /** Queues an answer for each line, then null or the failure that ended the reading. */
  private void read(Lines in, Answer answer) {
    try {
      try {
        long index = 0;
        for (Line line = in.next(); line != null; line = in.next()) {
          answers.put(start(answer, line, index++));
        }
        answers.put(CompletableFuture.completedFuture(null));
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        answers.put(CompletableFuture.failedFuture(e));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private CompletableFuture<@Nullable String> start(Answer answer, Line line, long index) {
    return CompletableFuture.<@Nullable String>supplyAsync(
        () -> {
          try {
            return answer.to(line.text(), index);
          } catch (InputException e) {
            throw line.errors().apply(String.valueOf(e.getMessage()));
          }
        },
        workers);
  }

  private void write(Writer out, Progress.Task task) throws IOException {
    for (String answer = next(); answer != null; answer = next()) {
      out.append(answer).append('\n').flush();
      task.advance(1);
      if (out instanceof PrintWriter printer && printer.checkError()) {
        return; // The reader has gone, as head does.
      }
    }
  }

  private @Nullable String next() throws IOException {
    try {
      return answers.take().join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ParamineException("translation was interrupted");
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      } else if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      } else if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e;
    }
  }
}
