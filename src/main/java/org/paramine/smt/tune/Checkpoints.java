package org.paramine.smt.tune;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.paramine.io.AtomicFiles;

/**
 * The measured lists of finished rounds, each filed under the weights that it was decoded with.
 * Tuning is deterministic, so a restarted run asks for the same weights and need not decode again.
 *
 * @param folder one that belongs to this system, dev set and metric alone
 */
record Checkpoints(Path folder, int statisticsSize) {
  void save(double[] weights, int listSize, List<List<Measured>> round) throws IOException {
    AtomicFiles.writeBytes(
        file(weights, listSize),
        out -> {
          out.write(bytes(weights));
          for (List<Measured> list : round) {
            out.write(bytes(list.size()));
            for (Measured candidate : list) {
              out.write(bytes(candidate.features()));
              out.write(bytes(candidate.statistics()));
            }
          }
        });
  }

  Optional<List<List<Measured>>> load(double[] weights, int listSize) throws IOException {
    Path file = file(weights, listSize);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    DoubleBuffer in = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
    if (!Arrays.equals(weights, next(in, weights.length))) {
      return Optional.empty();
    }
    List<List<Measured>> round = new ArrayList<>();
    while (in.hasRemaining()) {
      List<Measured> list = new ArrayList<>();
      for (int left = (int) in.get(); left > 0; left--) {
        list.add(new Measured(next(in, weights.length), next(in, statisticsSize)));
      }
      round.add(list);
    }
    return Optional.of(round);
  }

  private Path file(double[] weights, int listSize) {
    return folder.resolve("%08x-%d.lists".formatted(Arrays.hashCode(weights), listSize));
  }

  private static byte[] bytes(double... values) {
    ByteBuffer buffer = ByteBuffer.allocate(values.length * Double.BYTES);
    buffer.asDoubleBuffer().put(values);
    return buffer.array();
  }

  private static double[] next(DoubleBuffer in, int count) {
    double[] values = new double[count];
    in.get(values);
    return values;
  }
}
