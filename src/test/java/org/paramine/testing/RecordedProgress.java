package org.paramine.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.paramine.io.Progress;

/** Keeps the warnings for a test to look at. */
public record RecordedProgress(List<String> warnings) implements Progress {
  public RecordedProgress() {
    this(new CopyOnWriteArrayList<>());
  }

  @Override
  public void note(String message) {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public Task start(String label, long total) {
    return steps -> {};
  }
}
