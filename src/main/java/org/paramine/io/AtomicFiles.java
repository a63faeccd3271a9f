package org.paramine.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes under a hidden name and renames when done, so that a file is whole or not there. */
public final class AtomicFiles {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes content to a destination that the caller opens and closes. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T destination) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes UTF-8 text, compressed if the name ends in .gz, .bz2, .xz or .zst. */
  public static void write(Path file, Content<Writer> content) throws IOException {
    writeBytes(
        file,
        bytes -> {
          OutputStream compressed = Compression.compressFor(file, bytes);
          try (Writer text = new BufferedWriter(new OutputStreamWriter(compressed, UTF_8))) {
            content.writeTo(text);
          }
        });
  }

  public static void writeLines(Path file, Iterable<String> lines) throws IOException {
    write(
        file,
        text -> {
          for (String line : lines) {
            text.append(line).append('\n');
          }
        });
  }

  /** Writes bytes as they are, making the folders above the file. */
  public static void writeBytes(Path file, Content<OutputStream> content) throws IOException {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder; name a file to write");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      writeDirectly(file, content); // a device or a pipe must not be replaced
      return;
    }
    Path destination = resolved(file);
    Path partial = hiddenSibling(destination, "partial");
    try {
      writeDirectly(partial, content);
      Files.move(partial, destination, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Fills a new folder, then puts it in the place of {@code directory} and all that it held. */
  public static void replaceDirectory(Path directory, Content<Path> content) throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw InputException.in(directory, "is a file; name a folder to write");
    }
    Path destination = resolved(directory);
    Path partial = hiddenSibling(destination, "partial");
    Path replaced = hiddenSibling(destination, "replaced");
    try {
      deleteAbandoned(destination);
      deleteTree(partial);
      content.writeTo(Files.createDirectory(partial));
      if (Files.exists(destination)) {
        Files.move(destination, replaced, ATOMIC_MOVE);
      }
      Files.move(partial, destination, ATOMIC_MOVE);
      deleteTree(replaced);
    } finally {
      deleteTree(partial);
    }
  }

  /** Deletes a folder with its contents, if it exists. Links are removed, not followed. */
  public static void deleteTree(Path directory) throws IOException {
    if (Files.exists(directory, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> tree = Files.walk(directory)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  /** Removes the half-filled folders of killed runs, which can be as large as a model. */
  private static void deleteAbandoned(Path destination) throws IOException {
    Pattern partial =
        Pattern.compile(
            Pattern.quote("." + destination.getFileName()) + "\\.(\\d{1,18})\\.partial");
    try (Stream<Path> siblings = Files.list(destination.resolveSibling(""))) {
      for (Path sibling : siblings.toList()) {
        Matcher name = partial.matcher(String.valueOf(sibling.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          deleteTree(sibling);
        }
      }
    }
  }

  private static void writeDirectly(Path file, Content<OutputStream> content) throws IOException {
    try (var bytes = new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES)) {
      content.writeTo(bytes);
    }
  }

  private static Path resolved(Path path) throws IOException {
    if (Files.exists(path)) {
      return path.toRealPath();
    }
    Path absolute = path.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return absolute;
  }

  private static Path hiddenSibling(Path path, String state) {
    return path.resolveSibling(
        "." + path.getFileName() + "." + ProcessHandle.current().pid() + "." + state);
  }
}
