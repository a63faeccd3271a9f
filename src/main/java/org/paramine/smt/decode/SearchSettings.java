package org.paramine.smt.decode;

import org.paramine.io.InputException;
import org.paramine.smt.feature.Coverage;

/**
 * How widely the decoder searches.
 *
 * @param distortionLimit the longest jump between phrases, in source words; 0 forbids reordering
 * @param popLimit how many extensions are scored for each stack
 * @param stackSize how many hypotheses of a stack are extended
 * @param beam how far a hypothesis's score may fall behind the best in its stack
 * @param tableLimit how many translations of a source phrase are tried
 */
public record SearchSettings(
    int distortionLimit, int popLimit, int stackSize, double beam, int tableLimit) {
  public static final SearchSettings DEFAULT = new SearchSettings(6, 200, 40, 6, 20);

  public static final int MAX_DISTORTION = Coverage.MAX_REACH;

  public SearchSettings {
    if (distortionLimit < 0 || distortionLimit > MAX_DISTORTION) {
      throw new InputException(
          "the distortion limit is %d; choose 0 to %d".formatted(distortionLimit, MAX_DISTORTION));
    }
    if (popLimit < 1 || stackSize < 1 || tableLimit < 1 || !(beam > 0)) {
      throw new InputException(
          "the pop limit, stack size, beam and table limit must be above zero; raise them");
    }
  }

  public SearchSettings withLimits(int distortion, int translations) {
    return new SearchSettings(distortion, popLimit, stackSize, beam, translations);
  }
}
