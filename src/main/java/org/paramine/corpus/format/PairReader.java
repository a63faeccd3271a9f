package org.paramine.corpus.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paramine.corpus.SentencePair;

/** The pairs of a corpus, one at a time. */
public interface PairReader extends Closeable {
  /** The next pair, or null after the last. */
  @Nullable SentencePair next() throws IOException;

  /** The languages asked for or, once a pair has been read, those that the file names. */
  Sides sides();

  /** The pairs that are left, for one pass. The first is read at once, the others on demand. */
  default Iterable<SentencePair> remaining() throws IOException {
    SentencePair first = next();
    return () -> Stream.iterate(first, Objects::nonNull, previous -> nextUnchecked()).iterator();
  }

  private @Nullable SentencePair nextUnchecked() {
    try {
      return next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
