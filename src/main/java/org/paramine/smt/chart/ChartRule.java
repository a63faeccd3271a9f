package org.paramine.smt.chart;

import java.util.Arrays;
import java.util.List;
import org.paramine.smt.phrase.PhrasePair;

/**
 * A translation with gaps, which the translations of shorter spans fill.
 *
 * @param pair the rule's words without its gaps, so that the features of phrases apply to it
 * @param target for each target symbol {@link #WORD}, or the number of its gap in source order
 */
@SuppressWarnings("ArrayRecordComponent") // Made by the million, and never compared or changed.
public record ChartRule(PhrasePair pair, int[] target, LabelCounts labels) {
  /** Stands for the next of the pair's target words. */
  public static final int WORD = -1;

  public ChartRule(PhrasePair pair, int[] target) {
    this(pair, target, LabelCounts.NONE);
  }

  /** A rule without gaps. */
  public static ChartRule of(PhrasePair pair) {
    int[] target = new int[pair.target().size()];
    Arrays.fill(target, WORD);
    return new ChartRule(pair, target);
  }

  /** A rule without words, which puts its gaps in the given order. */
  public static ChartRule joining(int... gaps) {
    return new ChartRule(PhrasePair.unscored(List.of(), List.of()), gaps);
  }
}
