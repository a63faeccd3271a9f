package org.paramine.job.task;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.paramine.io.AtomicFiles;
import org.paramine.io.Json;
import org.paramine.io.Progress;
import org.paramine.job.store.Store;

/**
 * The folder in which a job's tasks leave their results. A task's receipt is written last, and
 * marks it as done.
 *
 * @param folder its location in the store
 */
public record Workshop(Store store, String folder, Brief brief) implements Serializable {
  public void perform(Task<?> task, Progress progress) throws IOException {
    Path temporary = store.scratch(folder);
    try {
      Path results = Files.createDirectory(temporary.resolve("results"));
      Path scratch = Files.createDirectory(temporary.resolve("scratch"));
      Path receipt = temporary.resolve("receipt.json");
      Json.write(receipt, task.run(new Desk(this, results, scratch, progress)));
      store.publish(results, folder + "/" + task.name());
      store.publish(receipt, receiptLocation(task));
    } finally {
      AtomicFiles.deleteTree(temporary);
    }
  }

  public boolean hasDone(Task<?> task) throws IOException {
    return store.exists(receiptLocation(task));
  }

  public <R> R receiptOf(Task<R> task) throws IOException {
    try (InputStream json = store.open(receiptLocation(task))) {
      return Json.mapper().readValue(json, task.receipt());
    }
  }

  public String location(String task, String file) {
    return folder + "/" + task + "/" + file;
  }

  private String receiptLocation(Task<?> task) {
    return folder + "/" + task.name() + ".json";
  }
}
