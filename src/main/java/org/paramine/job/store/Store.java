package org.paramine.job.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * A file system as tasks use it. They work on local files, and only fetch and publish here. A
 * location is an absolute URI, so it means the same on every machine.
 */
public interface Store extends Serializable {
  /** Whether a path names its file system, as {@code hdfs://} does. */
  static boolean isUri(String path) {
    return path.matches("(?s)[a-z][a-z0-9+.-]+:/.*");
  }

  /** The location of a path as the user gave it, without a final slash. */
  String locate(String path) throws IOException;

  /** What outputs call a folder: the start of the names of the files in it. */
  String name(String path);

  boolean exists(String location) throws IOException;

  boolean isFolder(String location) throws IOException;

  /** The file at a path, or the files under it in order of name, but for hidden folders. */
  List<StoredFile> list(String path) throws IOException;

  /** Skipping in the stream does not read what it skips. */
  InputStream open(String location) throws IOException;

  /**
   * A file or folder as a local one. If it must be copied, it goes somewhere in {@code scratch}.
   */
  Path fetch(String location, Path scratch) throws IOException;

  /** Moves a local file or folder here, in the place of what was there. */
  void publish(Path local, String location) throws IOException;

  /**
   * Makes local files or folders that belong together readable for all tasks, in the folder {@code
   * spare} if need be. Gives the location of the first.
   */
  String share(List<Path> locals, String spare) throws IOException;

  /** Fetches what was shared, with all that belongs to it. */
  Path fetchShared(String location, Path scratch) throws IOException;

  /** Deletes a file or a folder with its contents, if it exists. */
  void delete(String location) throws IOException;

  /** Keeps other jobs out of a folder until it is closed, where the file system can. */
  Closeable lock(String folder) throws IOException;

  /** Makes an empty local folder, from which it is cheap to publish to {@code near}. */
  Path scratch(String near) throws IOException;
}
