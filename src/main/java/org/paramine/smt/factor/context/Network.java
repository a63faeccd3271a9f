package org.paramine.smt.factor.context;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.smt.factor.word.Factors;
import org.paramine.smt.factor.word.WordList;

/**
 * Tells how much likelier a target word is in its context than as a translation of its source word
 * anywhere. It is the joint model of Devlin et al. 2014 with words as sums of their factors, and
 * with a vector of gates in place of each position's matrix, which makes it cheap enough for a CPU.
 * Thread-safe once trained.
 */
public final class Network {
  static final int WIDTH = 128;

  /** How many source words are seen on either side of the origin. */
  static final int REACH = 5;

  /** How many earlier target words are seen. */
  static final int HISTORY = 3;

  final Embedding origins;
  final Embedding neighbours;
  final Embedding predecessors;
  final Embedding outputs;
  final float[][] neighbourGates = new float[2 * REACH + 1][WIDTH];
  final float[][] predecessorGates = new float[HISTORY][WIDTH];

  /** For a target word without a link, and for one with. */
  final float[][] biases = new float[2][WIDTH];

  /** Stands for the words beyond either end of a sentence. */
  final float[] edge = new float[WIDTH];

  /** A network of zeros, to be trained or read. */
  public Network(Factors source, WordList sourceWords, Factors target, WordList targetWords) {
    origins = new Embedding(source, sourceWords);
    neighbours = new Embedding(source, sourceWords);
    predecessors = new Embedding(target, targetWords);
    outputs = new Embedding(target, targetWords);
  }

  List<float[]> parameters() {
    return Stream.of(
            origins.vectors,
            neighbours.vectors,
            predecessors.vectors,
            outputs.vectors,
            neighbourGates,
            predecessorGates,
            biases,
            new float[][] {edge})
        .flatMap(Arrays::stream)
        .toList();
  }

  /** Writes the parameters and their checksum. The word lists say which is which. */
  public void write(Path file) throws IOException {
    List<float[]> parameters = parameters();
    ByteBuffer bytes = ByteBuffer.allocate(fileSize(parameters));
    parameters.forEach(bytes.asFloatBuffer()::put);
    bytes.putLong(bytes.capacity() - Long.BYTES, checksum(bytes));
    AtomicFiles.writeBytes(file, out -> out.write(bytes.array()));
  }

  public void read(Path file) throws IOException {
    List<float[]> parameters = parameters();
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    if (bytes.capacity() != fileSize(parameters)
        || bytes.getLong(bytes.capacity() - Long.BYTES) != checksum(bytes)) {
      throw InputException.in(
          file,
          "is damaged or does not fit the word lists; copy the model again, or train it again");
    }
    parameters.forEach(bytes.asFloatBuffer()::get);
  }

  private static int fileSize(List<float[]> parameters) {
    return parameters.size() * WIDTH * Float.BYTES + Long.BYTES;
  }

  private static long checksum(ByteBuffer bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes.slice(0, bytes.capacity() - Long.BYTES));
    return sum.getValue();
  }
}
