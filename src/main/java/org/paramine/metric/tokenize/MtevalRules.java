package org.paramine.metric.tokenize;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;

/** The tokenising rules of NIST's mteval scripts, on which most other scorers build. */
final class MtevalRules {
  private MtevalRules() {}

  /** Version 13a. */
  static String standard(String text) {
    String cleaned = text.indexOf('<') < 0 ? text : text.replace("<skipped>", "");
    return spaceNumberMarks(spaceSymbols(" " + decodeEntities(cleaned) + " "));
  }

  /** Version 14's international mode: punctuation, except inside numbers, and all symbols. */
  static String international(String text) {
    String spaced = Spacing.after(text, c -> !isNumber(c), MtevalRules::isPunctuation);
    spaced = Spacing.before(spaced, MtevalRules::isPunctuation, c -> !isNumber(c));
    return Spacing.around(spaced, MtevalRules::isSymbol);
  }

  /** The order shows in doubly escaped text: an escaped less-than is decoded, a quote is not. */
  static String decodeEntities(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    String decoded = text.replace("&quot;", "\"").replace("&amp;", "&");
    return decoded.replace("&lt;", "<").replace("&gt;", ">");
  }

  /** Isolates ASCII punctuation but for the apostrophe and the marks that occur in numbers. */
  static String spaceSymbols(String text) {
    return Spacing.around(
        text, c -> Ascii.isPunctuation(c) && c != '\'' && c != '-' && !isPeriodOrComma(c));
  }

  /** Isolates periods and commas unless they stand between digits, and dashes after a digit. */
  static String spaceNumberMarks(String text) {
    String spaced = Spacing.after(text, c -> !Ascii.isDigit(c), MtevalRules::isPeriodOrComma);
    spaced = Spacing.before(spaced, MtevalRules::isPeriodOrComma, c -> !Ascii.isDigit(c));
    return spaced.indexOf('-') < 0 ? spaced : Spacing.after(spaced, Ascii::isDigit, c -> c == '-');
  }

  private static boolean isPeriodOrComma(int c) {
    return c == '.' || c == ',';
  }

  private static boolean isNumber(int c) {
    return category(c) == 'N';
  }

  private static boolean isPunctuation(int c) {
    return category(c) == 'P';
  }

  private static boolean isSymbol(int c) {
    return category(c) == 'S';
  }

  /** The first letter of the general category, for the three that matter here. */
  private static char category(int c) {
    return switch (Character.getType(c)) {
      case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER -> 'N';
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          'P';
      case Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL,
          Character.MODIFIER_SYMBOL,
          Character.OTHER_SYMBOL ->
          'S';
      case Character.UNASSIGNED -> recentCategory(c);
      default -> 'L';
    };
  }

  /** ICU is slow to load, so it is asked only about characters newer than the JDK, mostly emoji. */
  private static char recentCategory(int c) {
    String name =
        UCharacter.getPropertyValueName(
            UProperty.GENERAL_CATEGORY, UCharacter.getType(c), UProperty.NameChoice.SHORT);
    return name.charAt(0);
  }
}
