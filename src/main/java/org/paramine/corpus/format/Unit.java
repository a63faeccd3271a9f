package org.paramine.corpus.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One record of a corpus file, before it is known which of its texts are wanted.
 *
 * @param labels for each text its language or its role, the original's first
 * @param properties by the names of {@link org.paramine.corpus.CorpusTsv#COLUMNS}
 */
record Unit(long line, List<String> labels, List<String> texts, Map<String, String> properties) {
  /** The units of one file. */
  interface Source extends Closeable {
    @Nullable Unit next() throws IOException;
  }
}
