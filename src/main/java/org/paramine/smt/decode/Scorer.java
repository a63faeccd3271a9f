package org.paramine.smt.decode;

import java.util.ArrayList;
import java.util.List;
import org.paramine.smt.feature.Distortion;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.Placement;
import org.paramine.smt.feature.Scores;
import org.paramine.smt.model.Weights;
import org.paramine.smt.phrase.PhrasePair;

/** Runs a model's features under one set of weights. Thread-safe. */
final class Scorer {
  private final double[] weights;
  private final List<Feature.Local> local = new ArrayList<>();
  private final List<Feature.Contextual> contextual = new ArrayList<>();
  private final int[] localOffsets;
  private final int[] contextualOffsets;
  private final double costPerJumpedWord;

  Scorer(List<Feature> features, Weights weights) {
    this.weights = weights.values();
    double jumpCost = 0;
    for (Feature feature : features) {
      if (feature instanceof Feature.Local alone) {
        local.add(alone);
      } else if (feature instanceof Feature.Contextual inContext) {
        contextual.add(inContext);
      }
      if (feature instanceof Distortion) {
        jumpCost += weights.values(feature.group())[0];
      }
    }
    costPerJumpedWord = jumpCost;
    localOffsets = offsets(local, weights);
    contextualOffsets = offsets(contextual, weights);
  }

  private static int[] offsets(List<? extends Feature> features, Weights weights) {
    return features.stream()
        .mapToInt(feature -> weights.layout().offset(feature.group().name()))
        .toArray();
  }

  /** The distortion feature's weight, which the search also needs to look ahead. */
  double costPerJumpedWord() {
    return costPerJumpedWord;
  }

  int dimensions() {
    return weights.length;
  }

  /** A receiver of values for one thread. */
  Scores newScores() {
    return new Scores(weights, null);
  }

  long[] initialStates() {
    return contextual.stream().mapToLong(Feature.Contextual::initialState).toArray();
  }

  /** {@code bonus} is a score that belongs to no feature. */
  Option option(PhrasePair pair, double bonus) {
    Scores scores = newScores();
    scoreAlone(pair, scores);
    double score = bonus + scores.takeTotal();
    Feature.Prepared[] prepared = new Feature.Prepared[contextualOffsets.length];
    for (int i = 0; i < prepared.length; i++) {
      prepared[i] = contextual.get(i).prepare(pair);
      prepared[i].estimate(scores.at(contextualOffsets[i]));
    }
    return new Option(pair, prepared, score, score + scores.takeTotal());
  }

  /** What an option adds to a hypothesis's score. The new states go to {@code after}. */
  double extend(long[] before, Option option, Placement placement, Scores scores, long[] after) {
    for (int i = 0; i < after.length; i++) {
      after[i] = option.prepared[i].apply(before[i], placement, scores.at(contextualOffsets[i]));
    }
    return option.score + scores.takeTotal();
  }

  /** The feature values behind what {@link #extend} returns. */
  double[] values(long[] before, Option option, Placement placement) {
    double[] values = new double[weights.length];
    Scores scores = new Scores(weights, values);
    scoreAlone(option.pair, scores);
    extend(before, option, placement, scores, new long[before.length]);
    return values;
  }

  private void scoreAlone(PhrasePair pair, Scores scores) {
    for (int i = 0; i < localOffsets.length; i++) {
      local.get(i).score(pair, scores.at(localOffsets[i]));
    }
  }
}
