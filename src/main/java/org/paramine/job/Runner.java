package org.paramine.job;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.paramine.io.Progress;
import org.paramine.job.store.Store;
import org.paramine.job.task.Task;
import org.paramine.job.task.Workshop;

/** Where a job's tasks are done: on this machine, or on a cluster. */
public interface Runner extends Closeable {
  /** The file system that the inputs and outputs are on. */
  Store store();

  /** Whether the tasks run here. Only then can they write a search index. */
  boolean isLocal();

  /**
   * Does the tasks, in any order. The warnings of all are passed on, but the notes only of a task
   * that is alone.
   */
  void run(String label, List<? extends Task<?>> tasks, Workshop workshop, Progress progress)
      throws IOException;

  @Override
  default void close() throws IOException {}
}
