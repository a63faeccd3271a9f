package org.paramine.smt.context;

import org.paramine.align.word.Links;
import org.paramine.smt.chart.SpanFeature;
import org.paramine.smt.model.FeatureGroup;

/** A linear model of some decision of the translator's, given the source sentence. */
interface ContextModel {
  FeatureGroup group();

  /** Learns from one sentence pair. */
  void learn(SourceWords source, int[] target, Links links, CueWeights.Learner learner);

  SpanFeature.InSentence in(SourceWords source);
}
