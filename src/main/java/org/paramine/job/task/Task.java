package org.paramine.job.task;

import java.io.IOException;
import java.io.Serializable;

/**
 * A piece of a job that one machine does alone.
 *
 * @param <R> its receipt: a small record of what it did, which is kept as JSON
 */
public interface Task<R> extends Serializable {
  /** Unique in the job. It also names the folder of the task's files. */
  String name();

  Class<R> receipt();

  R run(Desk desk) throws IOException;
}
