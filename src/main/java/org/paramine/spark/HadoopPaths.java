package org.paramine.spark;

import java.net.URI;
import org.apache.hadoop.fs.Path;
import org.paramine.job.store.LocalStore;
import org.paramine.job.store.Store;

/**
 * Between users' paths, locations and Hadoop's paths, which would take any colon for a scheme's.
 */
final class HadoopPaths {
  private HadoopPaths() {}

  static Path of(String location) {
    return new Path(URI.create(location));
  }

  static String location(Path path) {
    return path.toUri().toString().replaceFirst("^file:/+", "file:///");
  }

  static Path resolve(String base, String path) {
    return Store.isUri(path) ? new Path(path) : child(of(base), path.isEmpty() ? "." : path);
  }

  static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, name));
  }

  /** The location that a local file has if it is put into a folder. */
  static String inside(String folder, java.nio.file.Path file) {
    return location(
        child(of(folder), String.valueOf(file.toAbsolutePath().normalize().getFileName())));
  }

  /** A path without a scheme is named as on one machine, so that the corpus is the same. */
  static String name(String path) {
    return Store.isUri(path) ? new Path(path).toString() : new LocalStore().name(path);
  }
}
