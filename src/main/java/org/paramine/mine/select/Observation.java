package org.paramine.mine.select;

/** A candidate to train on. It may count partly as a translation and partly as none. */
final class Observation {
  final float[] features;
  final double positive;
  final double negative;

  /** The log-odds of a translation before the features are seen, which training leaves alone. */
  final double offset;

  Observation(float[] features, double positive, double negative, double offset) {
    this.features = features;
    this.positive = positive;
    this.negative = negative;
    this.offset = offset;
  }
}
