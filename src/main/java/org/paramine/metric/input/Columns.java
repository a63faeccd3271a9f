package org.paramine.metric.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parallel texts that one file holds, read a segment at a time. */
interface Columns {
  /** The file, as messages call it. */
  String file();

  List<String> names();

  Cursor open() throws IOException;

  /** These columns in a form that can be opened twice, which a pipe cannot. */
  default Columns rereadable() throws IOException {
    return this;
  }

  /** A reading under way. */
  interface Cursor {
    /** The next segment in each text that has it, or null after the last. */
    @Nullable List<String> next() throws IOException;
  }

  /** Texts that had to be read whole. */
  record InMemory(String file, List<String> names, List<List<String>> rows) implements Columns {
    static InMemory copyOf(Columns columns) throws IOException {
      List<List<String>> rows = new ArrayList<>();
      Cursor cursor = columns.open();
      for (List<String> row = cursor.next(); row != null; row = cursor.next()) {
        rows.add(row);
      }
      return new InMemory(columns.file(), columns.names(), rows);
    }

    @Override
    public Cursor open() {
      Iterator<List<String>> remaining = rows.iterator();
      return () -> remaining.hasNext() ? remaining.next() : null;
    }
  }
}
