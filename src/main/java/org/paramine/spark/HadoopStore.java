package org.paramine.spark;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.paramine.io.FileTrees;
import org.paramine.io.FolderLock;
import org.paramine.io.InputException;
import org.paramine.job.store.Store;
import org.paramine.job.store.StoredFile;

/**
 * Any file system that Hadoop knows: HDFS, S3, or a folder that all machines mount.
 *
 * @param base the URI of the folder that paths without a scheme start from
 */
record HadoopStore(SerializableConfiguration configuration, String base) implements Store {
  static HadoopStore of(Configuration configuration, boolean localPaths) throws IOException {
    FileSystem home =
        localPaths ? FileSystem.getLocal(configuration) : FileSystem.get(configuration);
    return new HadoopStore(
        new SerializableConfiguration(configuration),
        HadoopPaths.location(home.getWorkingDirectory()));
  }

  @Override
  public String locate(String path) throws IOException {
    if (path.equals("-")) {
      throw new InputException("a cluster cannot read standard input; save it to a file");
    }
    var whole = HadoopPaths.resolve(base, path);
    return HadoopPaths.location(whole.getFileSystem(configuration.value()).makeQualified(whole));
  }

  @Override
  public String name(String path) {
    return HadoopPaths.name(path);
  }

  @Override
  public boolean exists(String location) throws IOException {
    return system(location).exists(HadoopPaths.of(location));
  }

  @Override
  public boolean isFolder(String location) throws IOException {
    return exists(location) && status(location).isDirectory();
  }

  @Override
  public List<StoredFile> list(String path) throws IOException {
    List<StoredFile> files = new ArrayList<>();
    collect(status(locate(path)), name(path), files);
    files.sort(Comparator.comparing(StoredFile::name, FileTrees.NAME_ORDER));
    return files;
  }

  private void collect(FileStatus status, String name, List<StoredFile> files) throws IOException {
    String location = HadoopPaths.location(status.getPath());
    if (!status.isDirectory()) {
      files.add(new StoredFile(name, location, status.getLen(), status.getModificationTime()));
      return;
    }
    for (FileStatus inner : system(location).listStatus(status.getPath())) {
      String own = inner.getPath().getName();
      if (!(inner.isDirectory() && own.startsWith("."))) {
        collect(inner, name.isEmpty() ? own : name + "/" + own, files);
      }
    }
  }

  @Override
  public InputStream open(String location) throws IOException {
    FSDataInputStream bytes = system(location).open(HadoopPaths.of(location));
    return new FilterInputStream(bytes) {
      @Override
      public long skip(long count) throws IOException {
        bytes.seek(bytes.getPos() + count);
        return count;
      }
    };
  }

  @Override
  public Path fetch(String location, Path scratch) throws IOException {
    FileStatus status = status(location);
    Path copy = Files.createTempDirectory(scratch, "").resolve(status.getPath().getName());
    download(status, copy);
    return copy;
  }

  private void download(FileStatus status, Path copy) throws IOException {
    String location = HadoopPaths.location(status.getPath());
    if (status.isDirectory()) {
      Files.createDirectory(copy);
      for (FileStatus inner : system(location).listStatus(status.getPath())) {
        download(inner, copy.resolve(inner.getPath().getName()));
      }
    } else {
      try (InputStream bytes = open(location)) {
        Files.copy(bytes, copy);
      }
    }
  }

  /** Two attempts at one task may race here. They hold the same bytes, so either may win. */
  @Override
  public void publish(Path local, String location) throws IOException {
    FileSystem system = system(location);
    var destination = HadoopPaths.of(location);
    var partial =
        HadoopPaths.child(
            destination.getParent(),
            "." + destination.getName() + "." + UUID.randomUUID() + ".partial");
    try {
      upload(local, HadoopPaths.location(partial));
      system.delete(destination, true);
      if (!system.rename(partial, destination) && !system.exists(destination)) {
        throw new IOException("could not rename " + partial + " to " + destination);
      }
    } finally {
      system.delete(partial, true);
    }
  }

  private void upload(Path local, String location) throws IOException {
    if (Files.isDirectory(local)) {
      system(location).mkdirs(HadoopPaths.of(location));
      try (Stream<Path> contents = Files.list(local)) {
        for (Path inner : contents.toList()) {
          upload(inner, HadoopPaths.inside(location, inner));
        }
      }
    } else {
      try (OutputStream bytes = system(location).create(HadoopPaths.of(location))) {
        Files.copy(local, bytes);
      }
    }
  }

  @Override
  public String share(List<Path> locals, String spare) throws IOException {
    for (Path local : locals) {
      upload(local, HadoopPaths.inside(spare, local));
    }
    return HadoopPaths.inside(spare, locals.get(0));
  }

  @Override
  public Path fetchShared(String location, Path scratch) throws IOException {
    var path = HadoopPaths.of(location);
    return fetch(HadoopPaths.location(path.getParent()), scratch).resolve(path.getName());
  }

  @Override
  public void delete(String location) throws IOException {
    system(location).delete(HadoopPaths.of(location), true);
  }

  @Override
  public Closeable lock(String folder) throws IOException {
    return folder.startsWith("file:") ? FolderLock.acquire(Path.of(URI.create(folder))) : () -> {};
  }

  @Override
  public Path scratch(String near) throws IOException {
    return Files.createTempDirectory("paramine");
  }

  private FileStatus status(String location) throws IOException {
    return system(location).getFileStatus(HadoopPaths.of(location));
  }

  /** Hadoop's local file system would leave a checksum file beside each output. */
  private FileSystem system(String location) throws IOException {
    FileSystem system = HadoopPaths.of(location).getFileSystem(configuration.value());
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }
}
