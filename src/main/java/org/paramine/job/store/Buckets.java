package org.paramine.job.store;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.paramine.io.AtomicFiles;

/**
 * Rows of numbers that one task hands to many others. The file starts with each bucket's offset, so
 * a reader takes its own buckets and nothing else.
 */
public final class Buckets {
  private final List<List<long[]>> rows;

  public Buckets(int count) {
    rows = Stream.<List<long[]>>generate(ArrayList::new).limit(count).toList();
  }

  public void add(int bucket, long... row) {
    rows.get(bucket).add(row);
  }

  /** Adds a row to the bucket that its first number, a hash, picks. */
  public void scatter(long... row) {
    add(Math.floorMod(row[0], rows.size()), row);
  }

  public void write(Path file) throws IOException {
    AtomicFiles.writeBytes(file, bytes -> write(new DataOutputStream(bytes)));
  }

  private void write(DataOutputStream out) throws IOException {
    long offset = (rows.size() + 1L) * Long.BYTES;
    out.writeLong(offset);
    for (List<long[]> bucket : rows) {
      offset += bucket.stream().mapToLong(Buckets::bytes).sum();
      out.writeLong(offset);
    }
    for (List<long[]> bucket : rows) {
      for (long[] row : bucket) {
        out.writeInt(row.length);
        for (long value : row) {
          out.writeLong(value);
        }
      }
    }
  }

  /** The rows of a range of buckets, each bucket's in the order in which they were added. */
  public static List<long[]> read(Store store, String location, Range buckets) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(store.open(location)))) {
      in.skipNBytes((long) buckets.from() * Long.BYTES);
      long start = in.readLong();
      in.skipNBytes((buckets.to() - buckets.from() - 1L) * Long.BYTES);
      long end = in.readLong();
      in.skipNBytes(start - (buckets.to() + 1L) * Long.BYTES);
      List<long[]> found = new ArrayList<>();
      for (long at = start; at < end; ) {
        long[] row = new long[in.readInt()];
        for (int i = 0; i < row.length; i++) {
          row[i] = in.readLong();
        }
        found.add(row);
        at += bytes(row);
      }
      return found;
    }
  }

  private static long bytes(long[] row) {
    return Integer.BYTES + (long) row.length * Long.BYTES;
  }
}
