package org.paramine.job.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import org.paramine.io.Progress;
import org.paramine.job.lot.Shelf;
import org.paramine.job.store.Buckets;
import org.paramine.job.store.Range;
import org.paramine.job.store.Store;

/**
 * What a task works with.
 *
 * @param results an empty local folder, which is published when the task is done
 * @param scratch an empty local folder, which is deleted then
 */
public record Desk(Workshop workshop, Path results, Path scratch, Progress progress) {
  Brief brief() {
    return workshop.brief();
  }

  Store store() {
    return workshop.store();
  }

  Path fetch(String location) throws IOException {
    return store().fetch(location, scratch);
  }

  /** A file that an earlier task wrote. */
  Path fetch(String task, String file) throws IOException {
    return fetch(workshop.location(task, file));
  }

  BufferedReader text(String task, String file) throws IOException {
    return new BufferedReader(
        new InputStreamReader(store().open(workshop.location(task, file)), UTF_8));
  }

  List<long[]> rows(String task, String file, Range buckets) throws IOException {
    return Buckets.read(store(), workshop.location(task, file), buckets);
  }

  Shelf shelf() {
    return new Shelf(
        store(), portion -> workshop.location(ReadPortion.name(portion), ReadPortion.PAGES));
  }
}
