package org.paramine.align.document;

import java.util.Comparator;

/** A pair of pages worth a look, and how alike they are by some measure. */
record Candidate(Cell cell, double score) {

  /** Ties go by position, so that the order never depends on how candidates were gathered. */
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::score)
          .reversed()
          .thenComparingInt(candidate -> candidate.cell().source())
          .thenComparingInt(candidate -> candidate.cell().target());
}
