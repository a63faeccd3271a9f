package org.paramine.lm;

/** The n-grams of one order with their log10 probabilities and back-off weights. */
final class Level {
  final Ngrams ngrams;
  final float[] probabilities;
  final float[] backoffs;

  Level(Ngrams ngrams, float[] probabilities, float[] backoffs) {
    this.ngrams = ngrams;
    this.probabilities = probabilities;
    this.backoffs = backoffs;
  }
}
