package org.paramine.extract;

import java.io.IOException;
import java.io.InputStream;

/** Drops what a line has beyond a limit, so that one huge record need not be held to be passed. */
final class LineCutter extends InputStream {
  private final InputStream bytes;
  private final int limit;
  private long lineLength;
  private boolean cut;

  LineCutter(InputStream bytes, int limit) {
    this.bytes = bytes;
    this.limit = limit;
  }

  /** Whether a line was cut since the last call. */
  boolean hasCut() {
    boolean wasCut = cut;
    cut = false;
    return wasCut;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int kept = 0;
    while (kept == 0 && length > 0) {
      int count = bytes.read(buffer, offset, length);
      if (count < 0) {
        return -1;
      }
      for (int i = offset; i < offset + count; i++) {
        lineLength = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : lineLength + 1;
        if (lineLength <= limit) {
          buffer[offset + kept++] = buffer[i];
        } else {
          cut = true;
        }
      }
    }
    return kept;
  }
}
