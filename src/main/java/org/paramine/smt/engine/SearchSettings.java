package org.paramine.smt.engine;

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
  public static final int TABLE_LIMIT = 20;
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

  /**
   * The defaults for a distortion limit. They widen with it, since more orders then compete: from
   * 150 pops at a limit of 6 or less to 600 at 12 or more.
   */
  public static SearchSettings of(int distortionLimit) {
    double width = Math.max(1, Math.min(2, distortionLimit / 6.0));
    return new SearchSettings(
        distortionLimit,
        (int) (150 * width * width),
        (int) (40 * width * width),
        4 + 2 * width,
        TABLE_LIMIT);
  }

  public SearchSettings withTableLimit(int limit) {
    return new SearchSettings(distortionLimit, popLimit, stackSize, beam, limit);
  }
}
