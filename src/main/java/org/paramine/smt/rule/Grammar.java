package org.paramine.smt.rule;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.chart.ChartRule;

/**
 * Rules, found by walking along their source side. Labels are numbers, such that a rule whose
 * source is a lone gap has a higher label than that gap. Thread-safe.
 */
public interface Grammar {
  /** The prefix without symbols. */
  Prefix root();

  /** The labels that an unknown word, or a span whose translation is given, may have. */
  List<Integer> wordLabels();

  /** The labels for one such span, where they depend on its words. */
  default List<Integer> labelsOf(List<String> words) {
    return wordLabels();
  }

  /** The untuned score for gluing a span with this label to what comes before it. */
  double glueScore(int label);

  /** The first symbols of some rules' source sides. */
  interface Prefix {
    /** Null if no rule goes on so. */
    @Nullable Prefix afterWord(String word);

    /** Null if no rule goes on so. */
    @Nullable Prefix afterGap(int label);

    /** The rules whose source side ends here, by their label. */
    Map<Integer, List<ChartRule>> rules();
  }
}
