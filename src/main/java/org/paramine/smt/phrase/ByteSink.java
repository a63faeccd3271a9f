package org.paramine.smt.phrase;

import java.nio.ByteBuffer;

/** A growing buffer for the numbers that a stored table is made of. */
final class ByteSink {
  private static final int MAX_VARIABLE_INT_BYTES = 5;

  private ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

  /** Reads what {@link #putVariableInt} wrote. */
  static int variableInt(ByteBuffer in) {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Seven bits to a byte, lowest first, so that small numbers take little room. */
  void putVariableInt(int value) {
    ByteBuffer out = room(MAX_VARIABLE_INT_BYTES);
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }

  /** The buffer to write to, with space for at least so many more bytes. */
  ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }

  int size() {
    return buffer.position();
  }

  ByteBuffer written() {
    return buffer.slice(0, buffer.position());
  }
}
