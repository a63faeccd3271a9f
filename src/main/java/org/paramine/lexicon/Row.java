package org.paramine.lexicon;

/**
 * The translations of one term, best first. The arrays are shared and must not be changed.
 *
 * <p>The probabilities sum to at most 1. The rest is the chance that the term is translated by
 * something that is not listed, or not at all.
 */
@SuppressWarnings("ArrayRecordComponent") // Hot loops read them in place.
public record Row(int[] translations, float[] probabilities) {
  static final Row EMPTY = new Row(new int[0], new float[0]);

  public float probability(int translation) {
    for (int rank = 0; rank < translations.length; rank++) {
      if (translations[rank] == translation) {
        return probabilities[rank];
      }
    }
    return 0;
  }

  /** The chance that the term is translated by one of those listed. */
  public float known() {
    float sum = 0;
    for (float probability : probabilities) {
      sum += probability;
    }
    return sum;
  }
}
