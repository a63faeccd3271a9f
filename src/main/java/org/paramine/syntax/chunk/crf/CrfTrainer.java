package org.paramine.syntax.chunk.crf;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.paramine.io.Progress;
import org.paramine.text.Vocabulary;

/** Maximises a CRF's L2-penalised likelihood by stochastic gradient ascent. */
public final class CrfTrainer {
  /** Passes over the sentences. */
  public static final int EPOCHS = 10;

  /** The step size falls evenly from this to nothing. */
  private static final float FIRST_RATE = 0.15f;

  /** One over the variance of the weights' Gaussian prior. */
  private static final float PENALTY = 0.5f;

  /** Features seen once are most of them, and each would take a row of weights. */
  private static final int FEWEST_SIGHTINGS = 2;

  /** Smaller weights are dropped, which makes the stored model several times smaller. */
  private static final float NEGLIGIBLE = 0.005f;

  /** Longer sentences take shorter steps, as their gradients are sums over more words. */
  private static final float USUAL_LENGTH = 50;

  private static final long SEED = 1;

  /** The hashes of each position's features, and each position's right label. */
  public record Sequence(long[][] features, List<String> labels) {}

  private record Numbered(int[][] features, int[] labels) {}

  private CrfTrainer() {}

  /** Trains a model, advancing the task by one for each epoch. */
  public static Crf train(List<Sequence> sequences, Progress.Task task) {
    FeatureIndex features = repeatedFeatures(sequences);
    var labels = new Vocabulary();
    List<Numbered> examples = new ArrayList<>();
    for (Sequence sequence : sequences) {
      examples.add(
          new Numbered(features.ids(sequence.features()), labels.intern(sequence.labels())));
    }
    Potentials weights = Potentials.zero(features.size(), labels.size());
    var random = new Random(SEED);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(examples, random);
      // The penalty is one more term of the sum, and like the others is visited once an epoch.
      shrink(weights, 1 - PENALTY * rate(epoch), 0);
      for (int i = 0; i < examples.size(); i++) {
        Numbered example = examples.get(i);
        float damping = Math.min(1, USUAL_LENGTH / example.labels().length);
        Gradient.of(weights, example.features(), example.labels())
            .addTo(
                weights, example.features(), damping * rate(epoch + (float) i / examples.size()));
      }
      task.advance(1);
    }
    shrink(weights, 1, NEGLIGIBLE);
    return new Crf(
        IntStream.range(0, labels.size()).mapToObj(labels::word).toList(), features, weights);
  }

  private static float rate(float epochsDone) {
    return FIRST_RATE * (1 - epochsDone / EPOCHS);
  }

  private static FeatureIndex repeatedFeatures(List<Sequence> sequences) {
    var sightings = new Long2IntOpenHashMap();
    var repeated = new LongArrayList();
    for (Sequence sequence : sequences) {
      for (long[] position : sequence.features()) {
        for (long hash : position) {
          if (sightings.addTo(hash, 1) + 1 == FEWEST_SIGHTINGS) {
            repeated.add(hash);
          }
        }
      }
    }
    return new FeatureIndex(repeated.toLongArray());
  }

  private static void shrink(Potentials weights, float factor, float least) {
    for (float[][] rows : List.of(weights.states(), weights.transitions())) {
      for (float[] row : rows) {
        for (int label = 0; label < row.length; label++) {
          row[label] = Math.abs(row[label]) < least ? 0 : factor * row[label];
        }
      }
    }
  }
}
