package org.paramine.smt.tune;

import org.paramine.io.InputException;

/**
 * How weights are tuned.
 *
 * @param metric the name of the metric to do well on
 * @param rounds how often the dev set is decoded and the weights are fitted to all lists so far
 * @param listSize candidates per segment and round
 * @param restarts MERT's random starting points, besides the current weights
 * @param runs independent runs, with the seeds from {@code seed} on; the best on dev is kept
 */
public record TuningSettings(
    Method method,
    String metric,
    boolean ignoreCase,
    int rounds,
    int listSize,
    int restarts,
    int runs,
    long seed) {
  public static final TuningSettings DEFAULT =
      new TuningSettings(Method.MERT, "bleu", false, 5, 100, 1, 1, 1);

  /** The ways to fit weights to n-best lists. */
  public enum Method {
    MERT,
    PRO,
    MIRA
  }

  public TuningSettings {
    if (rounds < 1 || runs < 1 || listSize < 2 || restarts < 0) {
      throw new InputException(
          "tuning needs at least 1 round, 1 seed, lists of 2 and 0 restarts; raise the lower value");
    }
  }

  public TuningSettings withSeed(long other) {
    return new TuningSettings(method, metric, ignoreCase, rounds, listSize, restarts, runs, other);
  }
}
