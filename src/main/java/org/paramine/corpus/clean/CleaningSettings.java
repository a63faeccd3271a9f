package org.paramine.corpus.clean;

import java.util.EnumSet;
import java.util.Set;

/**
 * Which rules apply, and their limits.
 *
 * @param maxLength the most characters that a side may have
 * @param maxRatio how many times longer than expected a side may be
 * @param threshold the lowest score that stays
 */
public record CleaningSettings(Set<Rule> rules, int maxLength, double maxRatio, double threshold) {

  public static final CleaningSettings DEFAULTS =
      new CleaningSettings(EnumSet.allOf(Rule.class), 1500, 2, 0.5);

  public CleaningSettings {
    rules = Set.copyOf(rules);
  }

  public CleaningSettings without(Set<Rule> skipped) {
    Set<Rule> remaining = EnumSet.noneOf(Rule.class);
    remaining.addAll(rules);
    remaining.removeAll(skipped);
    return new CleaningSettings(remaining, maxLength, maxRatio, threshold);
  }
}
