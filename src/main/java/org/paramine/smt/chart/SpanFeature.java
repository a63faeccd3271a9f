package org.paramine.smt.chart;

import java.util.List;
import org.paramine.smt.feature.Scores;
import org.paramine.smt.model.FeatureGroup;

/** A feature that sees a rule's gaps and the sentence around it. Thread-safe. */
public interface SpanFeature {
  FeatureGroup group();

  /** Does once for a sentence the work that its rules share. The result serves one thread. */
  InSentence in(List<String> tokens);

  /** A feature's view of one sentence. */
  @FunctionalInterface
  interface InSentence {
    /** Adds the values that do not depend on how the gaps are translated. */
    void score(ChartRule rule, Site site, Scores scores);
  }
}
