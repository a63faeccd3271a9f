package org.paramine.ebmt.match;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A few words in a row that belong to a match's translation, which as a whole may have holes.
 *
 * @param symbols as in {@link TemplateTarget}
 * @param share of the matching examples that have them
 * @param examples some of those
 */
public record TargetRun(IntList symbols, float share, IntList examples) {
  public static final int MAX_LENGTH = 4;
}
