package org.paramine.syntax.format;

import org.paramine.io.InputException;

/** A fault in a segment, whose file and first line only the reader knows. */
final class Malformed extends InputException {
  private static final long serialVersionUID = 1;

  /** Counted from 0 at the segment's first line. */
  final int line;

  Malformed(int line, String message) {
    super(message);
    this.line = line;
  }
}
