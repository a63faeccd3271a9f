package org.paramine.mine.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.paramine.io.Parallel;
import org.paramine.lexicon.Lexicon;

/**
 * Checks pairs that are claimed to be translations. Each is true, or unrelated, or cut short. One
 * classifier learns to tell the pairs from their neighbours' sentences, another from truncated
 * copies, and expectation-maximisation finds how common each fault is.
 */
final class Verifier {
  /** More training pairs than this change no weight. */
  private static final int MAX_TRAINING_PAIRS = 4000;

  /** Wrong partners come from this near, where sentences share a topic. */
  private static final int[] SHIFTS = {-1, 1, 2};

  /** The shares of a side that its truncated copies keep. */
  private static final double[] CUTS = {0.3, 0.4, 0.5, 0.6, 0.7};

  private static final int FITS = 4;

  /** The first guess of each fault's share, and how many pairs the guess is worth. */
  private static final double FIRST_FAULT_SHARE = 0.05;

  private static final double FIRST_GUESS_PAIRS = 20;

  /** A claimed pair, and if it is one of those trained on, spoilt versions of it. */
  private record Claim(float[] features, List<float[]> unrelated, List<float[]> truncated) {}

  private final List<Claim> claims;
  private final double[] probabilities;
  private Classifier againstUnrelated = Classifier.UNTRAINED;
  private Classifier againstTruncated = Classifier.UNTRAINED;
  private double unrelatedShare = FIRST_FAULT_SHARE;
  private double truncatedShare = FIRST_FAULT_SHARE;

  /** In each pool, the segments of the same number are a claimed pair. */
  Verifier(List<Pool> pools, Lexicon lexicon) {
    List<WeightedPair> pairs = pools.stream().flatMap(pool -> pool.diagonal().stream()).toList();
    List<WeightedPair> translated = pairs.stream().filter(pair -> !pair.isCopy()).toList();
    Measurer measurer = new Measurer(lexicon, pools, translated);
    int stride = 1 + translated.size() / MAX_TRAINING_PAIRS;
    claims =
        Parallel.map(pools, pool -> claims(pool, measurer, stride)).stream()
            .flatMap(List::stream)
            .toList();
    probabilities = new double[claims.size()];
    Arrays.setAll(
        probabilities,
        at -> Training.probability(againstUnrelated.logRatio(claims.get(at).features()) + 3));
    for (int fit = 0; fit < FITS; fit++) {
      againstUnrelated = Classifier.UNTRAINED.trainedOn(observations(Claim::unrelated));
      againstTruncated = Classifier.UNTRAINED.trainedOn(observations(Claim::truncated));
      judge();
    }
  }

  /** The probability of each pair, pool after pool. */
  double[] probabilities() {
    return probabilities;
  }

  Classifier classifier() {
    return againstUnrelated;
  }

  private static List<Claim> claims(Pool pool, Measurer measurer, int stride) {
    List<Claim> claims = new ArrayList<>();
    for (int at = 0; at < pool.mostPairs(); at++) {
      Segment source = pool.source().get(at);
      Segment target = pool.target().get(at);
      int lot = source.text().hashCode() >>> 1; // picks the same pairs on every run
      List<float[]> unrelated = new ArrayList<>();
      List<float[]> truncated = new ArrayList<>();
      if (lot % stride == 0 && !source.text().equals(target.text())) {
        for (int shift : SHIFTS) {
          Segment other = pool.target().get(Math.floorMod(at + shift, pool.mostPairs()));
          if (!other.text().equals(target.text())) {
            unrelated.add(measurer.measure(source, other));
          }
        }
        double cut = CUTS[lot / stride % CUTS.length];
        truncated.add(measurer.measure(source.truncated(cut, at % 2 == 0), target));
        truncated.add(measurer.measure(source, target.truncated(cut, at % 2 != 0)));
      }
      claims.add(new Claim(measurer.measure(source, target), unrelated, truncated));
    }
    return claims;
  }

  private List<Observation> observations(Function<Claim, List<float[]>> fault) {
    List<Observation> observations = new ArrayList<>();
    for (int at = 0; at < claims.size(); at++) {
      List<float[]> spoilt = fault.apply(claims.get(at));
      if (!spoilt.isEmpty()) {
        observations.add(new Observation(claims.get(at).features(), probabilities[at], 0, 0));
        for (float[] features : spoilt) {
          observations.add(new Observation(features, 0, probabilities[at] / spoilt.size(), 0));
        }
      }
    }
    return observations;
  }

  private void judge() {
    double unrelatedPairs = FIRST_FAULT_SHARE * FIRST_GUESS_PAIRS;
    double truncatedPairs = unrelatedPairs;
    for (int at = 0; at < claims.size(); at++) {
      float[] features = claims.get(at).features();
      double right = 1 - unrelatedShare - truncatedShare;
      double unrelated = unrelatedShare * faultRatio(againstUnrelated, features);
      double truncated = truncatedShare * faultRatio(againstTruncated, features);
      double total = right + unrelated + truncated;
      probabilities[at] = right / total;
      unrelatedPairs += unrelated / total;
      truncatedPairs += truncated / total;
    }
    unrelatedShare = unrelatedPairs / (claims.size() + FIRST_GUESS_PAIRS);
    truncatedShare = truncatedPairs / (claims.size() + FIRST_GUESS_PAIRS);
  }

  private static double faultRatio(Classifier classifier, float[] features) {
    return Math.exp(Math.min(Matching.MAX_LOG_ODDS, -classifier.logRatio(features)));
  }
}
