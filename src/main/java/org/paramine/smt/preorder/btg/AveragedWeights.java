package org.paramine.smt.preorder.btg;

import java.util.Arrays;

/** Weights that move in sparse passive-aggressive steps, and remember their average over time. */
final class AveragedWeights {
  /** Links are often wrong, so no one sentence may move the weights far. */
  private static final double MAX_STEP = 0.01;

  private final float[] weights;

  /** Each change times the time at which it was made, from which the average follows. */
  private final float[] dated;

  /** The direction of the next step, and the slots in which it may not be zero. */
  private final float[] direction;

  private int[] touched = new int[1024];
  private int touches;
  private int time;

  AveragedWeights(int size) {
    weights = new float[size];
    dated = new float[size];
    direction = new float[size];
  }

  /** Lets one unit of time pass, and returns the weights as they are now. */
  float[] next() {
    time++;
    return weights;
  }

  void addToDirection(int slot, int amount) {
    if (touches == touched.length) {
      touched = Arrays.copyOf(touched, 2 * touches);
    }
    touched[touches++] = slot;
    direction[slot] += amount;
  }

  /** Moves just far enough in the direction to make up a shortfall in score, and forgets it. */
  void step(double shortfall) {
    // A slot may be listed twice; clearing it as it is read counts it once.
    float[] amounts = new float[touches];
    double squares = 0;
    for (int k = 0; k < touches; k++) {
      amounts[k] = direction[touched[k]];
      direction[touched[k]] = 0;
      squares += amounts[k] * amounts[k];
    }
    float step = (float) Math.min(MAX_STEP, shortfall / squares);
    for (int k = 0; k < touches; k++) {
      weights[touched[k]] += step * amounts[k];
      dated[touched[k]] += time * step * amounts[k];
    }
    touches = 0;
  }

  float[] average() {
    float[] average = new float[weights.length];
    for (int slot = 0; slot < weights.length; slot++) {
      average[slot] = weights[slot] - dated[slot] / (time + 1);
    }
    return average;
  }
}
