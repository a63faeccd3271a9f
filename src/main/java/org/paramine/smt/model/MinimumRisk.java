package org.paramine.smt.model;

import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/**
 * Minimum Bayes risk: prefers the translation that agrees most with the other likely ones. Each
 * candidate gets its BLEU against the list's expected n-gram counts, which takes linear time
 * (DeNero, Chiang and Knight 2009).
 */
public final class MinimumRisk {
  private static final int ORDER = 4;

  private final Object2DoubleOpenHashMap<List<String>> expected = new Object2DoubleOpenHashMap<>();
  private double expectedLength;

  private MinimumRisk() {}

  /** The index of the safest translation, given each one's tokens and log-linear score. */
  public static int choose(List<List<String>> translations, double[] scores) {
    double[] posterior = softmax(scores);
    List<Object2IntOpenHashMap<List<String>>> counts =
        translations.stream().map(MinimumRisk::countNgrams).toList();
    MinimumRisk consensus = new MinimumRisk();
    for (int i = 0; i < scores.length; i++) {
      consensus.expect(counts.get(i), translations.get(i).size(), posterior[i]);
    }
    int best = 0;
    double bestAgreement = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < scores.length; i++) {
      double agreement = consensus.logBleu(counts.get(i), translations.get(i).size());
      if (agreement > bestAgreement) {
        best = i;
        bestAgreement = agreement;
      }
    }
    return best;
  }

  private void expect(Object2IntOpenHashMap<List<String>> counts, int length, double probability) {
    expectedLength += probability * length;
    counts
        .object2IntEntrySet()
        .fastForEach(entry -> expected.addTo(entry.getKey(), probability * entry.getIntValue()));
  }

  private double logBleu(Object2IntOpenHashMap<List<String>> counts, int length) {
    double[] matches = new double[ORDER];
    counts
        .object2IntEntrySet()
        .fastForEach(
            entry ->
                matches[entry.getKey().size() - 1] +=
                    Math.min(entry.getIntValue(), expected.getDouble(entry.getKey())));
    double logBleu = Math.min(0, 1 - expectedLength / Math.max(1, length));
    for (int n = 0; n < ORDER; n++) {
      logBleu += Math.log((matches[n] + 1) / (Math.max(0, length - n) + 1)) / ORDER;
    }
    return logBleu;
  }

  private static Object2IntOpenHashMap<List<String>> countNgrams(List<String> tokens) {
    Object2IntOpenHashMap<List<String>> counts = new Object2IntOpenHashMap<>();
    for (int start = 0; start < tokens.size(); start++) {
      for (int end = start + 1; end <= Math.min(tokens.size(), start + ORDER); end++) {
        counts.addTo(tokens.subList(start, end), 1);
      }
    }
    return counts;
  }

  private static double[] softmax(double[] scores) {
    double highest = Arrays.stream(scores).max().orElseThrow();
    double[] odds = Arrays.stream(scores).map(s -> Math.exp(s - highest)).toArray();
    double total = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(odd -> odd / total).toArray();
  }
}
