package org.paramine.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a text, or whatever else stands for a sentence in its format. */
public interface LineSource extends Closeable {
  /** The next one, or null after the last. */
  @Nullable String next() throws IOException;

  /** A way to read a file. */
  @FunctionalInterface
  interface Opener {
    LineSource open(Path file, Progress progress) throws IOException;
  }
}
