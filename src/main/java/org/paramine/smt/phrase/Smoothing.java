package org.paramine.smt.phrase;

import java.util.Locale;

/** How phrase probabilities allow for rare pairs (Foster, Kuhn and Johnson 2006). */
public enum Smoothing {
  /** Relative frequencies, and in all else too the table that Moses makes. */
  NONE,
  /** Counts up to ten are replaced by their Good-Turing estimates. */
  GOOD_TURING,
  /** Counts are discounted, and the mass goes to phrases that have many partners. */
  KNESER_NEY;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
