package org.paramine.align.word;

/**
 * Forward-backward over the alignments of one sentence pair under the HMM of Vogel, Ney and
 * Tillmann (1996). As in Och and Ney (2003), a word without a link keeps the last position, so the
 * state between words is that position: 0 before the sentence, i + 1 after source word i.
 */
final class Trellis {
  /** States with less of the forward probability are not followed. */
  private static final float BEAM = 1e-4f;

  private Trellis() {}

  /**
   * Returns the probability of each link, by target and then source position.
   *
   * @param jumps from each state to each source position, and in a last column to the end
   * @param emissions by target and then source position
   * @param unlinked for each target word, the weight of leaving it without a link
   */
  static float[][] posteriors(float[][] jumps, float[][] emissions, float[] unlinked) {
    int sourceLength = jumps.length - 1;
    int targetLength = emissions.length;
    float[][] states = new float[targetLength + 1][sourceLength + 1];
    float[][] links = new float[targetLength][sourceLength];
    float[] scales = new float[targetLength];
    states[0][0] = 1;
    for (int j = 0; j < targetLength; j++) {
      scales[j] = advance(jumps, emissions[j], unlinked[j], states[j], links[j], states[j + 1]);
    }
    float[] future = new float[sourceLength + 1];
    float total = 0;
    for (int state = 0; state <= sourceLength; state++) {
      future[state] = jumps[state][sourceLength];
      total += future[state] * states[targetLength][state];
    }
    for (int state = 0; state <= sourceLength; state++) {
      future[state] /= total;
    }
    float[] arrivals = new float[sourceLength];
    for (int j = targetLength - 1; j >= 0; j--) {
      for (int i = 0; i < sourceLength; i++) {
        links[j][i] *= future[i + 1] * scales[j];
        arrivals[i] = emissions[j][i] * future[i + 1];
      }
      for (int state = 0; state <= sourceLength; state++) {
        future[state] =
            states[j][state] < BEAM
                ? 0
                : scales[j] * (unlinked[j] * future[state] + dot(jumps[state], arrivals));
      }
    }
    return links;
  }

  /** Takes one target word, and returns the factor that made the new states sum to 1. */
  private static float advance(
      float[][] jumps,
      float[] emissions,
      float unlinked,
      float[] before,
      float[] links,
      float[] after) {
    for (int state = 0; state < before.length; state++) {
      float weight = before[state];
      if (weight >= BEAM) {
        after[state] = weight * unlinked;
        float[] row = jumps[state];
        for (int i = 0; i < links.length; i++) {
          links[i] += weight * row[i];
        }
      }
    }
    float total = after[0];
    for (int i = 0; i < links.length; i++) {
      links[i] *= emissions[i];
      after[i + 1] += links[i];
      total += after[i + 1];
    }
    float scale = 1 / total;
    for (int state = 0; state < after.length; state++) {
      after[state] *= scale;
    }
    return scale;
  }

  private static float dot(float[] row, float[] values) {
    float sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += row[i] * values[i];
    }
    return sum;
  }
}
