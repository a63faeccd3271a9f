package org.paramine.corpus.clean;

import java.util.Locale;

/** The reasons to drop a pair. A pair that breaks several is reported under the first. */
public enum Rule {
  /** A side has no letters. */
  EMPTY,
  /** A side was decoded with the wrong character set. */
  MOJIBAKE,
  /** A side holds HTML tags, character references or wiki markup. */
  MARKUP,
  /** One side is a copy, or nearly a copy, of the other. */
  UNTRANSLATED,
  /** A side is too long to be a sentence. */
  LENGTH,
  /** One side is far longer than is usual for the other's length. */
  RATIO,
  /** The sides state different numbers. */
  NUMBERS,
  /** A side is clearly in another language. */
  LANGUAGE,
  /** The pair's score is below the threshold. */
  LOW_SCORE,
  /** The same pair was kept before. */
  DUPLICATE,
  /** A pair that differs only in case, accents, digits or punctuation was kept before. */
  NEAR_DUPLICATE;

  /** The name that users type and read. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
