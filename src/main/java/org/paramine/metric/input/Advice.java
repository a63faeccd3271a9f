package org.paramine.metric.input;

import java.lang.Character.UnicodeScript;
import java.util.function.Consumer;
import org.paramine.metric.compare.ScoredSegment;

/** Looks at a test set's first segments for signs that the usual tokenising will mislead. */
public final class Advice implements Consumer<ScoredSegment> {
  private static final int SEGMENTS_SEEN = 200;

  /** Thai is the first script in Unicode that is written without spaces. */
  private static final int FIRST_UNSPACED = 0x0E00;

  private int segments;
  private int letters;
  private int unspacedLetters;
  private int detachedPeriods;

  @Override
  public void accept(ScoredSegment segment) {
    if (segments == SEGMENTS_SEEN) {
      return;
    }
    segments++;
    detachedPeriods += segment.text().outputs().get(0).endsWith(" .") ? 1 : 0;
    String reference = segment.text().references().get(0);
    for (int i = 0; i < reference.length(); i++) {
      char c = reference.charAt(i);
      letters += Character.isLetter(c) ? 1 : 0;
      unspacedLetters += c >= FIRST_UNSPACED && Character.isLetter(c) && isUnspaced(c) ? 1 : 0;
    }
  }

  /** Whether much of the references is in a script that does not mark words by spaces. */
  public boolean lacksSpaces() {
    return 3 * unspacedLetters > letters;
  }

  /** Whether most outputs end in a period that stands alone. */
  public boolean looksTokenized() {
    return segments == SEGMENTS_SEEN && 2 * detachedPeriods > segments;
  }

  private static boolean isUnspaced(char c) {
    return switch (UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR, TIBETAN -> true;
      default -> false;
    };
  }
}
