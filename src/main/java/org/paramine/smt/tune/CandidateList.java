package org.paramine.smt.tune;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The different candidates seen for one segment, stored by feature for fast line searches. */
final class CandidateList {
  private final float[][] columns;
  private final List<double[]> statistics = new ArrayList<>();
  private final LongSet seen = new LongOpenHashSet();

  CandidateList(int dimensions) {
    columns = new float[dimensions][0];
  }

  /** Adds those candidates that are new, and returns their number. */
  int addAll(List<Measured> candidates) {
    List<Measured> fresh = candidates.stream().filter(each -> seen.add(hash(each))).toList();
    for (int feature = 0; feature < columns.length; feature++) {
      columns[feature] = Arrays.copyOf(columns[feature], size() + fresh.size());
    }
    for (Measured candidate : fresh) {
      for (int feature = 0; feature < columns.length; feature++) {
        columns[feature][size()] = (float) candidate.features()[feature];
      }
      statistics.add(candidate.statistics());
    }
    return fresh.size();
  }

  private static long hash(Measured candidate) {
    long hash = Arrays.hashCode(candidate.statistics());
    for (double value : candidate.features()) {
      hash = HashCommon.murmurHash3(hash + Float.floatToIntBits((float) value));
    }
    return hash;
  }

  int size() {
    return statistics.size();
  }

  double[] statistics(int candidate) {
    return statistics.get(candidate);
  }

  /** The features of one candidate less those of another. */
  double[] difference(int one, int other) {
    double[] difference = new double[columns.length];
    for (int feature = 0; feature < columns.length; feature++) {
      difference[feature] = columns[feature][one] - columns[feature][other];
    }
    return difference;
  }

  /** Each candidate's score under the weights. */
  float[] scores(double[] weights) {
    float[] scores = new float[size()];
    addScores(weights, scores);
    return scores;
  }

  /** Adds each candidate's score under the weights to its place in {@code scores}. */
  void addScores(double[] weights, float[] scores) {
    for (int feature = 0; feature < columns.length; feature++) {
      float weight = (float) weights[feature];
      if (weight != 0) {
        float[] column = columns[feature];
        for (int candidate = 0; candidate < column.length; candidate++) {
          scores[candidate] += weight * column[candidate];
        }
      }
    }
  }

  int best(double[] weights) {
    float[] scores = scores(weights);
    int best = 0;
    for (int candidate = 1; candidate < scores.length; candidate++) {
      if (scores[candidate] > scores[best]) {
        best = candidate;
      }
    }
    return best;
  }
}
