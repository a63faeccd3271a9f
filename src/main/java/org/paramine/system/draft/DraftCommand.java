package org.paramine.system.draft;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.io.ParamineException;
import org.paramine.io.Progress;
import org.paramine.syntax.format.Notation;
import org.paramine.text.Spaces;

/** A program that reads source lines and writes a line for each, in UTF-8. No shell runs it. */
public final class DraftCommand implements Drafter {
  /** Time to load a large model. */
  private static final Duration START_UP = Duration.ofMinutes(2);

  /** An engine may write nothing until it has translated everything. */
  private static final Duration PER_LINE = Duration.ofMillis(100);

  private static final int POLL_MILLISECONDS = 50;

  private final List<String> words;
  private final @Nullable Duration timeout;

  /**
   * Starts nothing yet.
   *
   * @param timeout how long the program may go without writing a line; null to suit the text
   */
  public DraftCommand(String command, @Nullable Duration timeout) {
    this.words = CommandWords.of(command);
    this.timeout = timeout;
  }

  @Override
  public List<String> drafts(List<String> source, Progress progress) throws IOException {
    if (source.isEmpty()) {
      return List.of();
    }
    List<String> lines = source.stream().map(Notation::plainText).map(Spaces::collapse).toList();
    try (EngineRun run = new EngineRun()) {
      run.start(words, lines);
      try (Progress.Task task = progress.start("Running " + words.get(0), lines.size())) {
        await(run, lines.size(), task);
      }
      if (run.exitStatus() != 0) {
        throw failure("failed with exit status " + run.exitStatus(), run, "check its command");
      }
      List<String> drafts = run.output(Path.of("the engine's output"), progress);
      if (drafts.size() != lines.size()) {
        throw wrongCount(Integer.toString(drafts.size()), lines.size(), run);
      }
      return drafts;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ParamineException("the engine was interrupted", e);
    }
  }

  private void await(EngineRun run, int expected, Progress.Task task)
      throws IOException, InterruptedException {
    Duration patience = timeout == null ? START_UP.plus(PER_LINE.multipliedBy(expected)) : timeout;
    long lastLine = System.nanoTime();
    long written = 0;
    while (!run.endsWithin(POLL_MILLISECONDS)) {
      if (run.overflows()) {
        throw failure("writes without end", run, "check its command");
      }
      long more = run.newLines();
      written += more;
      // A smaller excess is left to finish, so that the message can give the exact count.
      if (written > 2L * expected) {
        throw wrongCount("at least " + written, expected, run);
      }
      if (more > 0) {
        task.advance(more);
        lastLine = System.nanoTime();
      } else if (System.nanoTime() - lastLine > patience.toNanos()) {
        throw failure(
            "hung for %d s after %d of %d lines".formatted(patience.toSeconds(), written, expected),
            run,
            "if it is only slow, raise --engine-timeout");
      }
    }
  }

  private ParamineException wrongCount(String written, int expected, EngineRun run)
      throws IOException {
    return failure(
        "wrote %s lines for %d".formatted(written, expected),
        run,
        "it must write one for each, blank lines too");
  }

  private ParamineException failure(String what, EngineRun run, String remedy) throws IOException {
    String said = run.lastMessage().map(message -> " (it said: " + message + ")").orElse("");
    return new ParamineException(
        "the engine %s %s%s; %s".formatted(words.get(0), what, said, remedy));
  }
}
