package org.paramine.metric.tokenize;

/** Character classes of the scorers that know nothing beyond ASCII. */
public final class Ascii {
  private Ascii() {}

  public static boolean isPunctuation(int c) {
    return c > ' ' && c <= '~' && !isDigit(c) && !isCapital(c) && !(c >= 'a' && c <= 'z');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static String toLowerCase(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (isCapital(letters[i])) {
        letters[i] = Character.toLowerCase(letters[i]);
      }
    }
    return new String(letters);
  }

  private static boolean isCapital(int c) {
    return c >= 'A' && c <= 'Z';
  }
}
