package org.paramine.align.document.page;

import java.lang.Character.UnicodeScript;

/** What comparing pages needs to know about writing systems. */
public final class Scripts {

  /** Thai is the first script in Unicode that needs a look-up here. */
  private static final int FIRST_SPECIAL = 0x0E00;

  private Scripts() {}

  /** About how many Latin letters would say the same, so that lengths compare across scripts. */
  public static double length(String text) {
    return text.codePoints().mapToDouble(Scripts::length).sum();
  }

  private static double length(int character) {
    if (character < FIRST_SPECIAL) {
      return 1;
    }
    return switch (UnicodeScript.of(character)) {
      case HAN -> 3;
      case HANGUL -> 2.3;
      case HIRAGANA, KATAKANA -> 1.4;
      default -> 1;
    };
  }

  static boolean isUnspaced(int character) {
    if (character < FIRST_SPECIAL) {
      return false;
    }
    return switch (UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR, TIBETAN -> true;
      default -> false;
    };
  }
}
