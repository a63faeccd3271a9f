package org.paramine.smt.decode;

import org.paramine.smt.feature.Feature;
import org.paramine.smt.phrase.PhrasePair;

/** A phrase pair, ready to extend hypotheses. */
final class Option {
  final PhrasePair pair;

  /** One for each contextual feature. */
  final Feature.Prepared[] prepared;

  /** The part of the score that no context changes. */
  final double score;

  /** That, and a guess at the rest. */
  final double estimate;

  Option(PhrasePair pair, Feature.Prepared[] prepared, double score, double estimate) {
    this.pair = pair;
    this.prepared = prepared;
    this.score = score;
    this.estimate = estimate;
  }
}
