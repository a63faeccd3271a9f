package org.paramine.syntax.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.featuregen.FeatureGeneratorUtil;
import org.jspecify.annotations.Nullable;

/**
 * Apache OpenNLP's maximum-entropy tag model for English. OpenNLP's own tagger spells out every
 * feature for every hypothesis. Scores add up over features, so this one asks the model once for
 * each word type and each pair of tags, and keeps the answers.
 */
final class TagModel {
  static final String RESOURCE = "/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin";

  /** The width that the model's manifest names. */
  private static final int BEAM = 3;

  private static final int LONGEST_AFFIX = 4;

  /** The model's names for the words two before to two after the one being tagged. */
  private static final List<String> WINDOW = List.of("p2", "p1", "", "n1", "n2");

  private static final int REACH = WINDOW.size() / 2;

  /** At 1 kB each. Frequent words come early, so later ones gain little from being kept. */
  private static final int MAX_KEPT_WORDS = 50_000;

  private final MaxentModel model;
  private final Map<String, float[][]> wordScores = new ConcurrentHashMap<>();
  private final Map<Integer, float[]> historyScores = new ConcurrentHashMap<>();
  private final float[][] startScores = new float[REACH + 1][];

  private record Path(@Nullable Path before, int tag, double logProbability) {}

  TagModel() {
    try (InputStream bytes = Objects.requireNonNull(getClass().getResourceAsStream(RESOURCE))) {
      model = new POSModel(bytes).getArtifact("pos.model");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Arrays.setAll(startScores, i -> scores(List.of(WINDOW.get(REACH - i) + "S=begin")));
  }

  /** The model's tags, among which are fused ones such as {@code AUX+PART} for "cannot". */
  String[] tags(List<String> words) {
    List<float[][]> scores = words.stream().map(this::scoresOfWord).toList();
    List<Path> beam = List.of(new Path(null, -1, 0));
    for (int i = 0; i < words.size(); i++) {
      float[] context = i <= REACH ? startScores[i].clone() : new float[model.getNumOutcomes()];
      for (int j = Math.max(0, i - REACH); j < Math.min(words.size(), i + REACH + 1); j++) {
        float[] neighbour = scores.get(j)[j - i + REACH];
        for (int tag = 0; tag < context.length; tag++) {
          context[tag] += neighbour[tag];
        }
      }
      List<Path> extended = new ArrayList<>();
      for (Path path : beam) {
        extend(path, context, extended);
      }
      beam = extended;
    }
    String[] tags = new String[words.size()];
    Path path = beam.get(0);
    for (int i = tags.length - 1; i >= 0; i--) {
      tags[i] = model.getOutcome(path.tag());
      path = Objects.requireNonNull(path.before());
    }
    return tags;
  }

  private void extend(Path path, float[] context, List<Path> best) {
    float[] history = scoresOfHistory(path.before() == null ? -1 : path.before().tag(), path.tag());
    double total = 0;
    for (int tag = 0; tag < context.length; tag++) {
      total += Math.exp(context[tag] + history[tag]);
    }
    double base = path.logProbability() - Math.log(total);
    for (int tag = 0; tag < context.length; tag++) {
      double score = base + context[tag] + history[tag];
      if (best.size() < BEAM || score > best.get(BEAM - 1).logProbability()) {
        best.add(new Path(path, tag, score));
        best.sort(Comparator.comparingDouble(Path::logProbability).reversed());
        best.subList(Math.min(BEAM, best.size()), best.size()).clear();
      }
    }
  }

  private float[] scoresOfHistory(int earlier, int last) {
    return historyScores.computeIfAbsent(
        earlier * (model.getNumOutcomes() + 1) + last,
        key -> {
          List<String> features = new ArrayList<>();
          if (last >= 0) {
            features.add("t=" + model.getOutcome(last));
          }
          if (earlier >= 0) {
            features.add("t2=" + model.getOutcome(earlier) + "," + model.getOutcome(last));
          }
          return scores(features);
        });
  }

  /** What a word says for each tag, from each place in the window. */
  private float[][] scoresOfWord(String word) {
    float[][] scores = wordScores.get(word);
    if (scores == null) {
      String folded = word.toLowerCase(Locale.ROOT);
      scores = new float[WINDOW.size()][];
      Arrays.setAll(
          scores,
          i ->
              scores(
                  i == REACH ? ownFeatures(word, folded) : List.of(WINDOW.get(i) + "w=" + folded)));
      if (wordScores.size() < MAX_KEPT_WORDS) {
        wordScores.put(word, scores);
      }
    }
    return scores;
  }

  private static List<String> ownFeatures(String word, String folded) {
    String shape = word.isEmpty() ? "other" : FeatureGeneratorUtil.tokenFeature(word);
    List<String> features =
        new ArrayList<>(
            List.of("def", "w=" + folded, "wc=" + shape, "w&c=" + folded + "," + shape));
    for (int length = 1; length <= Math.min(LONGEST_AFFIX, word.length()); length++) {
      features.add("pre=" + word.substring(0, length));
      features.add("suf=" + word.substring(word.length() - length));
    }
    return features;
  }

  // The log of a probability is the sum of the weights, but for a constant that cancels.
  private float[] scores(List<String> features) {
    double[] probabilities = model.eval(features.toArray(String[]::new));
    float[] scores = new float[probabilities.length];
    for (int tag = 0; tag < scores.length; tag++) {
      scores[tag] = (float) Math.log(probabilities[tag]);
    }
    return scores;
  }
}
