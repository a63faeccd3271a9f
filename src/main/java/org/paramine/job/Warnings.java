package org.paramine.job;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.paramine.io.Progress;

/** The progress of many tasks: nothing but their warnings, each once, and not without end. */
public final class Warnings implements Progress {
  private static final int MAX_WARNINGS = 50;

  private final Set<String> given = new HashSet<>();
  private final Consumer<String> listener;

  public Warnings(Consumer<String> listener) {
    this.listener = listener;
  }

  @Override
  public void note(String message) {}

  @Override
  public synchronized void warn(String message) {
    if (given.size() <= MAX_WARNINGS && given.add(message)) {
      listener.accept(given.size() <= MAX_WARNINGS ? message : "further warnings are not shown");
    }
  }

  @Override
  public Progress.Task start(String label, long total) {
    return SILENT.start(label, total);
  }
}
