package org.paramine.align.word;

/**
 * How far the next link lies from the last one, given the source word that the last one reached (He
 * 2007). Jumps beyond a window share one probability on each side.
 */
final class Jumps {
  private static final int WINDOW = 8;
  private static final int WIDTHS = 2 * WINDOW + 1;
  private static final float PRIOR_WEIGHT = 20;

  /** The share of jumps that may go anywhere, which lets strong word evidence break the order. */
  private static final float FREE_SHARE = 0.05f;

  private final int sentenceStart;
  private final WordHabits habits;

  Jumps(int sourceWords) {
    sentenceStart = sourceWords;
    habits = new WordHabits(sourceWords + 1, WIDTHS, PRIOR_WEIGHT);
  }

  /** Adds the jumps of an alignment, or with a sign of -1 takes them away. */
  void count(int[] source, int[] origins, int sign) {
    int state = 0;
    for (int origin : origins) {
      if (origin != Origins.NONE) {
        habits.add(word(source, state), width(state, origin), sign);
        state = origin + 1;
      }
    }
    habits.add(word(source, state), width(state, source.length), sign);
  }

  /** The transitions of a sentence, as {@link Trellis} takes them. */
  float[][] matrix(int[] source) {
    int positions = source.length + 1;
    float[][] matrix = new float[positions][positions];
    float[] weights = new float[WIDTHS];
    for (int state = 0; state < positions; state++) {
      float total = 0;
      for (int width = width(state, 0); width <= width(state, source.length); width++) {
        weights[width] = habits.probability(word(source, state), width);
        total += weights[width];
      }
      weights[0] /= Math.max(1, state - WINDOW);
      weights[WIDTHS - 1] /= Math.max(1, positions + 1 - state - WINDOW);
      float scale = (1 - FREE_SHARE) / total;
      float free = FREE_SHARE / positions;
      for (int i = 0; i < positions; i++) {
        matrix[state][i] = scale * weights[width(state, i)] + free;
      }
    }
    return matrix;
  }

  private int word(int[] source, int state) {
    return state == 0 ? sentenceStart : source[state - 1];
  }

  private static int width(int state, int position) {
    return Math.max(-WINDOW, Math.min(WINDOW, position + 1 - state)) + WINDOW;
  }
}
