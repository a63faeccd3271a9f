package org.paramine.smt.phrase;

import org.paramine.io.InputException;

/**
 * What goes into a phrase table.
 *
 * @param maxLength the most words on either side of a pair
 * @param maxTranslations how many translations of one source phrase are stored
 */
public record PhraseSettings(int maxLength, Smoothing smoothing, int maxTranslations) {
  public static final PhraseSettings DEFAULT = new PhraseSettings(7, Smoothing.KNESER_NEY, 25);

  public PhraseSettings {
    if (maxLength < 1 || maxLength > Occurrence.MAX_PHRASE_LENGTH) {
      throw new InputException(
          "the phrase length is %d; choose 1 to %d"
              .formatted(maxLength, Occurrence.MAX_PHRASE_LENGTH));
    }
    if (maxTranslations < 1) {
      throw new InputException("a phrase needs at least one translation; raise the table's limit");
    }
  }
}
