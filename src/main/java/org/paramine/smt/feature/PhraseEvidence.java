package org.paramine.smt.feature;

import org.paramine.align.word.Links;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/**
 * Reasons to doubt a phrase pair that its probabilities hide: how rare it is, and how many of its
 * source and target words have no link.
 */
public record PhraseEvidence(String name) implements Feature.Local {
  public static final int SIZE = 3;

  /** The values for a pair from a table of ours. */
  public static double[] values(PhrasePair pair) {
    Links links = pair.links();
    int linkedSource = 0;
    int linkedTarget = 0;
    for (int k = 0; k < links.size(); k++) {
      linkedSource |= 1 << links.source(k);
      linkedTarget |= 1 << links.target(k);
    }
    return new double[] {
      -1.0 / pair.count(),
      Integer.bitCount(linkedSource) - pair.source().size(),
      Integer.bitCount(linkedTarget) - pair.target().size()
    };
  }

  @Override
  public FeatureGroup group() {
    return new FeatureGroup(name, SIZE);
  }

  @Override
  public void score(PhrasePair pair, Scores scores) {
    if (pair.count() > 0) {
      double[] values = values(pair);
      for (int i = 0; i < SIZE; i++) {
        scores.add(i, values[i]);
      }
    }
  }
}
