package org.paramine.syntax.chunk.crf;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.paramine.io.InputException;

/** A trained CRF, which labels sequences. Thread-safe. */
public final class Crf {
  private final List<String> labels;
  private final FeatureIndex features;
  private final Potentials weights;

  Crf(List<String> labels, FeatureIndex features, Potentials weights) {
    this.labels = labels;
    this.features = features;
    this.weights = weights;
  }

  public List<String> labels() {
    return labels;
  }

  /** The likeliest labels, given the hashes of each position's features. */
  public List<String> label(long[][] sequence) {
    return Arrays.stream(weights.best(features.ids(sequence))).mapToObj(labels::get).toList();
  }

  /** Writes, gzipped: the labels, the transitions' rows, and each feature's hash and row. */
  public void write(Path file) throws IOException {
    try (var out =
        new DataOutputStream(
            new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file))))) {
      out.writeInt(labels.size());
      for (String label : labels) {
        out.writeUTF(label);
      }
      for (float[] row : weights.transitions()) {
        writeRow(out, row);
      }
      out.writeInt(features.size());
      for (int feature = 0; feature < features.size(); feature++) {
        out.writeLong(features.hash(feature));
        writeRow(out, weights.states()[feature]);
      }
    }
  }

  public static Crf read(Path file) throws IOException {
    try (var stored = Files.newInputStream(file);
        var zipped = new GZIPInputStream(stored)) {
      // Unpacking all of it first has gzip's checksum vouch for the counts.
      return read(new DataInputStream(new ByteArrayInputStream(zipped.readAllBytes())));
    } catch (EOFException | ZipException e) {
      throw new InputException(file + ": is damaged; train the chunker again", e);
    }
  }

  private static Crf read(DataInputStream in) throws IOException {
    List<String> labels = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      labels.add(in.readUTF());
    }
    float[][] transitions = new float[labels.size()][];
    for (int label = 0; label < transitions.length; label++) {
      transitions[label] = readRow(in, labels.size());
    }
    long[] hashes = new long[in.readInt()];
    float[][] states = new float[hashes.length][];
    for (int feature = 0; feature < hashes.length; feature++) {
      hashes[feature] = in.readLong();
      states[feature] = readRow(in, labels.size());
    }
    return new Crf(
        List.copyOf(labels), new FeatureIndex(hashes), new Potentials(states, transitions));
  }

  /** Most weights are zero, so a row is the others with their labels, and then -1. */
  private static void writeRow(DataOutputStream out, float[] row) throws IOException {
    for (int label = 0; label < row.length; label++) {
      if (row[label] != 0) {
        out.writeShort(label);
        out.writeFloat(row[label]);
      }
    }
    out.writeShort(-1);
  }

  private static float[] readRow(DataInputStream in, int labels) throws IOException {
    float[] row = new float[labels];
    for (int label = in.readShort(); label >= 0; label = in.readShort()) {
      row[label] = in.readFloat();
    }
    return row;
  }
}
