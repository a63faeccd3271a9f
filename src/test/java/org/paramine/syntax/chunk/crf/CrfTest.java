package org.paramine.syntax.chunk.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.paramine.syntax.chunk.crf.CrfTrainer.Sequence;

class CrfTest {
  private static final int FEATURES = 5;
  private static final int LABELS = 3;
  private static final int TRIES = 30;

  private final Random random = new Random(1);

  @Test
  void viterbiFindsTheBestOfAllLabellings() {
    for (int i = 0; i < TRIES; i++) {
      Potentials weights = randomWeights();
      int[][] features = randomFeatures(i % 6);
      assertThat(weights.best(features))
          .isEqualTo(
              Collections.max(
                  labellings(features.length),
                  Comparator.comparingDouble(labels -> score(weights, features, labels))));
    }
  }

  @Test
  void theGradientIsTheSlopeOfTheLikelihoodSummedByBruteForce() {
    for (int i = 0; i < TRIES; i++) {
      Potentials weights = randomWeights();
      int[][] features = randomFeatures(1 + i % 4);
      int[] right = random.ints(features.length, 0, LABELS).toArray();
      Potentials gradient = Potentials.zero(FEATURES, LABELS);
      Gradient.of(weights, features, right).addTo(gradient, features, 1);
      for (int row = 0; row < FEATURES + LABELS; row++) {
        float[] varied = rows(weights).get(row);
        for (int label = 0; label < LABELS; label++) {
          float weight = varied[label];
          varied[label] = weight + 0.01f;
          double above = logLikelihood(weights, features, right);
          varied[label] = weight - 0.01f;
          double below = logLikelihood(weights, features, right);
          varied[label] = weight;
          assertThat((double) rows(gradient).get(row)[label])
              .isCloseTo((above - below) / 0.02, within(1e-3));
        }
      }
    }
  }

  @Test
  void aLongSequenceDoesNotUnderflow() {
    Gradient gradient = Gradient.of(randomWeights(), randomFeatures(5000), new int[5000]);
    for (float[] position : gradient.states()) {
      assertThat(position[0] + position[1] + position[2]).isCloseTo(0, within(1e-4f));
    }
  }

  @Test
  void learnsWhatOnlyTransitionsCanTell() {
    long[][] features = {{1}, {2}, {2}, {2}, {2}};
    List<String> alternating = List.of("a", "b", "a", "b", "a");
    Crf crf =
        CrfTrainer.train(Collections.nCopies(20, new Sequence(features, alternating)), steps -> {});
    assertThat(crf.label(new long[][] {{1, 99}, {2}, {2}, {2}, {2}, {2}, {2}}))
        .containsExactly("a", "b", "a", "b", "a", "b", "a");
  }

  private static double logLikelihood(Potentials weights, int[][] features, int[] right) {
    double total =
        labellings(features.length).stream()
            .mapToDouble(labels -> Math.exp(score(weights, features, labels)))
            .sum();
    return score(weights, features, right) - Math.log(total);
  }

  private static double score(Potentials weights, int[][] features, int[] labels) {
    double score = 0;
    for (int i = 0; i < labels.length; i++) {
      for (int feature : features[i]) {
        score += weights.states()[feature][labels[i]];
      }
      score += i == 0 ? 0 : weights.transitions()[labels[i - 1]][labels[i]];
    }
    return score;
  }

  private static List<int[]> labellings(int length) {
    List<int[]> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(LABELS, length); code++) {
      int[] labels = new int[length];
      for (int i = 0, rest = code; i < length; i++, rest /= LABELS) {
        labels[i] = rest % LABELS;
      }
      all.add(labels);
    }
    return all;
  }

  private static List<float[]> rows(Potentials weights) {
    return Stream.of(weights.states(), weights.transitions()).flatMap(Arrays::stream).toList();
  }

  private Potentials randomWeights() {
    Potentials weights = Potentials.zero(FEATURES, LABELS);
    for (float[] row : rows(weights)) {
      for (int label = 0; label < LABELS; label++) {
        row[label] = (float) random.nextGaussian();
      }
    }
    return weights;
  }

  private int[][] randomFeatures(int length) {
    return Stream.generate(() -> random.ints(3, 0, FEATURES).toArray())
        .limit(length)
        .toArray(int[][]::new);
  }
}
