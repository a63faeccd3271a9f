package org.paramine.mine.select;

import java.util.Locale;
import org.paramine.io.Progress;

/** Tells the user when a search has found no more than chance would. */
final class Scarcity {
  /** In unrelated text, up to about this share of the sentences find a likeness by chance. */
  private static final double CHANCE_SHARE = 0.005;

  /** In a small collection a larger share may, up to a handful. */
  private static final double SMALL_CHANCE_SHARE = 0.03;

  private static final int HANDFUL = 8;

  private Scarcity() {}

  static void warnIfNextToNothing(long pairs, long sentences, Progress progress) {
    double byChance =
        Math.max(CHANCE_SHARE * sentences, Math.min(HANDFUL, SMALL_CHANCE_SHARE * sentences));
    if (sentences > 0 && pairs <= byChance) {
      progress.warn(
          String.format(
              Locale.ROOT,
              "found next to nothing parallel (%,d of %,d sentences paired); if there should be more,"
                  + " check -s and -t, or give a dictionary or a seed corpus",
              pairs,
              sentences));
    }
  }
}
