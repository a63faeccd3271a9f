package org.paramine.metric.input;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parallel texts that one file holds, read a segment at a time. */
interface Columns {
  /** The file, as messages call it. */
  String file();

  List<String> names();

  Cursor open() throws IOException;

  /** A reading under way. */
  interface Cursor {
    /** The next segment in each text that has it, or null after the last. */
    @Nullable List<String> next() throws IOException;
  }

  /** Texts that had to be read whole. */
  record InMemory(String file, List<String> names, List<List<String>> rows) implements Columns {
    @Override
    public Cursor open() {
      Iterator<List<String>> remaining = rows.iterator();
      return () -> remaining.hasNext() ? remaining.next() : null;
    }
  }
}
