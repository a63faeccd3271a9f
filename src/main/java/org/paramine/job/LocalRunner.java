package org.paramine.job;

import java.io.IOException;
import java.util.List;
import org.paramine.io.Progress;
import org.paramine.job.store.LocalStore;
import org.paramine.job.store.Store;
import org.paramine.job.task.Task;
import org.paramine.job.task.Workshop;

/** Does one task at a time, on all cores, so that memory is needed for only one. */
public final class LocalRunner implements Runner {
  @Override
  public Store store() {
    return new LocalStore();
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public void run(String label, List<? extends Task<?>> tasks, Workshop workshop, Progress progress)
      throws IOException {
    if (tasks.size() == 1) {
      workshop.perform(tasks.get(0), progress);
      return;
    }
    var warnings = new Warnings(progress::warn);
    try (Progress.Task count = progress.start(label, tasks.size())) {
      for (Task<?> task : tasks) {
        workshop.perform(task, warnings);
        count.advance(1);
      }
    }
  }
}
