package org.paramine.smt.phrase;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.paramine.io.InputException;

/**
 * A file of blocks, each after its length and checksum. Blocks are mapped one by one, so the file
 * may exceed the 2 GB that one mapping holds.
 */
public final class TableFile {
  private static final int PREFIX_BYTES = 2 * Integer.BYTES;

  private TableFile() {}

  public static List<ByteBuffer> map(Path file) throws IOException {
    List<ByteBuffer> blocks = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(file)) {
      for (long position = 0; position < channel.size(); ) {
        ByteBuffer prefix = ByteBuffer.allocate(PREFIX_BYTES);
        channel.read(prefix, position);
        position += PREFIX_BYTES;
        int length = prefix.getInt(0);
        if (length <= 0 || position + length > channel.size()) {
          throw unusable(file, "is cut short");
        }
        ByteBuffer block = channel.map(FileChannel.MapMode.READ_ONLY, position, length);
        if (checksum(block) != prefix.getInt(Integer.BYTES)) {
          throw unusable(file, "is damaged after byte " + position);
        }
        blocks.add(block);
        position += length;
      }
    }
    return blocks;
  }

  public static InputException unusable(Path file, String fault) {
    return new InputException(
        file + ": the table " + fault + "; copy the model again, or train it again");
  }

  private static int checksum(ByteBuffer block) {
    CRC32C crc = new CRC32C();
    crc.update(block.duplicate());
    return (int) crc.getValue();
  }

  public static final class Writer implements Closeable {
    private final FileChannel channel;

    public Writer(Path file) throws IOException {
      channel = FileChannel.open(file, CREATE_NEW, WRITE);
    }

    public void append(ByteBuffer block) throws IOException {
      ByteBuffer prefix =
          ByteBuffer.allocate(PREFIX_BYTES).putInt(block.remaining()).putInt(checksum(block));
      ByteBuffer[] parts = {prefix.flip(), block};
      while (block.hasRemaining()) {
        channel.write(parts);
      }
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
