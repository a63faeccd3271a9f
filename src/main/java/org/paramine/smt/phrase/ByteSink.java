package org.paramine.smt.phrase;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.paramine.text.Vocabulary;

/** A growing buffer for the numbers that a stored table is made of. */
public final class ByteSink {
  private static final int MAX_VARIABLE_INT_BYTES = 5;

  private ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

  /** Reads what {@link #putVariableInt} wrote. */
  public static int variableInt(ByteBuffer in) {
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
  public void putVariableInt(int value) {
    ByteBuffer out = room(MAX_VARIABLE_INT_BYTES);
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }

  /** Reads what {@link #putWords} wrote. */
  public static List<String> words(ByteBuffer in) {
    int size = variableInt(in);
    List<String> words = new ArrayList<>(size);
    for (int id = 0; id < size; id++) {
      byte[] word = new byte[variableInt(in)];
      in.get(word);
      words.add(new String(word, UTF_8));
    }
    return words;
  }

  public void putWords(Vocabulary vocabulary) {
    putVariableInt(vocabulary.size());
    for (int id = 0; id < vocabulary.size(); id++) {
      byte[] word = vocabulary.word(id).getBytes(UTF_8);
      putVariableInt(word.length);
      room(word.length).put(word);
    }
  }

  /** The buffer to write to, with space for at least so many more bytes. */
  public ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }

  public int size() {
    return buffer.position();
  }

  public ByteBuffer written() {
    return buffer.slice(0, buffer.position());
  }
}
