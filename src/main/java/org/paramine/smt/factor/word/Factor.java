package org.paramine.smt.factor.word;

import java.util.Locale;

/** One level at which a word is described. */
public enum Factor {
  LEMMA(0),
  SUFFIX(1),
  TAG(2),
  CLASS(3),
  RELATION(4),
  SURFACE(5);

  /** The place in a bundle and in a stored word list. */
  final int column;

  Factor(int column) {
    this.column = column;
  }

  /** This factor's value in a {@link Bundle}. */
  public String of(String bundle) {
    int start = 0;
    for (int skipped = 0; skipped < column; skipped++) {
      start = bundle.indexOf(Bundle.SEPARATOR, start) + 1;
    }
    return this == SURFACE
        ? bundle.substring(start)
        : bundle.substring(start, bundle.indexOf(Bundle.SEPARATOR, start));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
