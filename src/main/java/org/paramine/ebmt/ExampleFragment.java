package org.paramine.ebmt;

import java.util.List;
import org.paramine.align.word.Links;
import org.paramine.smt.phrase.PhrasePair;

/**
 * A translation of a stretch of the input.
 *
 * @param example the closest to the input of those that it comes from, or {@link #NO_EXAMPLE}
 * @param closeness of that example to the input, from 0 to 1
 * @param classes those by which it matched; for a fragment without example, the one that lists it
 */
record ExampleFragment(
    int start, int end, PhrasePair pair, int example, double closeness, List<String> classes) {
  static final int NO_EXAMPLE = -1;

  /** Whether its translation begins and ends in a word that has a link. */
  boolean isTight() {
    Links byTarget = pair.links().inverted();
    return byTarget.size() > 0
        && byTarget.source(0) == 0
        && byTarget.source(byTarget.size() - 1) == pair.target().size() - 1;
  }
}
