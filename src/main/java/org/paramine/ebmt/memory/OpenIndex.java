package org.paramine.ebmt.memory;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paramine.align.document.search.Searcher;
import org.paramine.corpus.format.Sides;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;

/**
 * An index that a user named: a stored one, or that of a corpus file, made for the occasion.
 *
 * @param path what the user named
 * @param scratch the folder to delete on closing, if the index was made for the occasion
 */
public record OpenIndex(Path path, Searcher searcher, @Nullable Path scratch) implements Closeable {
  /** Opens a folder, or indexes a file with these sides, which may be left to the file to name. */
  public static OpenIndex of(Path path, Sides sides, Progress progress) throws IOException {
    if (TextFiles.isStandardStream(path)) {
      throw new InputException("an index or memory cannot be -; name a folder or a corpus file");
    }
    if (Files.isDirectory(path) || !Files.exists(path)) {
      return new OpenIndex(path, new Searcher(path), null);
    }
    Path scratch = Files.createTempDirectory("paramine-memory");
    try {
      MemoryBuilder.build(List.of(path), sides, scratch, progress);
      // A session at the keyboard often ends by an interrupt, which closes nothing.
      try (Stream<Path> files = Files.walk(scratch)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
      return new OpenIndex(path, new Searcher(scratch), scratch);
    } catch (IOException | RuntimeException e) {
      AtomicFiles.deleteTree(scratch);
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    searcher.close();
    if (scratch != null) {
      AtomicFiles.deleteTree(scratch);
    }
  }
}
