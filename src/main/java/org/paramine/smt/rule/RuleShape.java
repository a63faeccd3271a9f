package org.paramine.smt.rule;

import java.util.List;
import org.paramine.smt.chart.SpanFeature;
import org.paramine.smt.model.FeatureGroup;

/** Counts glue rules, rules with one gap, and rules with two or more. */
public record RuleShape(String name) implements SpanFeature {
  @Override
  public FeatureGroup group() {
    return new FeatureGroup(name, 3);
  }

  @Override
  public InSentence in(List<String> tokens) {
    return (rule, site, scores) -> {
      if (site.words().length == 0) {
        scores.add(0, 1);
      } else if (!site.tails().isEmpty()) {
        scores.add(Math.min(2, site.tails().size()), 1);
      }
    };
  }
}
