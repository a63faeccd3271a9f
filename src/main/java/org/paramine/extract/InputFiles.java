package org.paramine.extract;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.paramine.io.InputException;
import org.paramine.io.TextFiles;

/** Lists the files that the user's inputs stand for. */
final class InputFiles {
  /** A file, and whether the user named it rather than its folder. */
  record Entry(Path path, boolean named) {}

  private InputFiles() {}

  /** Each file once, with web archives last and in falling order of name: the newest first. */
  static List<Entry> list(List<Path> inputs) throws IOException {
    List<Entry> found = new ArrayList<>();
    for (Path input : inputs) {
      if (Files.isDirectory(input)) {
        filesUnder(input).forEach(file -> found.add(new Entry(file.normalize(), false)));
      } else if (Files.exists(input) || TextFiles.isStandardStream(input)) {
        found.add(new Entry(input, true));
      } else {
        throw InputException.in(input, "no such file or folder; check the path");
      }
    }
    Set<Path> seen = new HashSet<>();
    List<Entry> files =
        found.stream().filter(file -> seen.add(file.path().toAbsolutePath().normalize())).toList();
    return Stream.concat(
            files.stream().filter(file -> !isWebArchive(file)),
            files.stream()
                .filter(InputFiles::isWebArchive)
                .sorted(Comparator.comparing(Entry::path).reversed()))
        .toList();
  }

  private static boolean isWebArchive(Entry file) {
    return Format.ofName(file.path().toString()).equals(Optional.of(Format.WARC));
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean hidden =
                !inner.equals(folder) && inner.getFileName().toString().startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (!(cause instanceof FileSystemLoopException)) {
              files.add(file); // It fails again when opened, and is then accounted for.
            }
            return FileVisitResult.CONTINUE;
          }
        };
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    files.sort(Comparator.naturalOrder());
    return files;
  }
}
