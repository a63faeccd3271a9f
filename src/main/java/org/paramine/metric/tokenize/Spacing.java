package org.paramine.metric.tokenize;

import java.util.function.IntPredicate;

/**
 * Puts spaces around characters. A rule on two characters consumes both, so its matches never
 * overlap: the reference tokenisers behave so, and runs such as {@code .,.} show the difference.
 */
final class Spacing {
  private Spacing() {}

  static String around(String text, IntPredicate isolated) {
    StringBuilder spaced = new StringBuilder(2 * text.length());
    int i = 0;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (isolated.test(c)) {
        spaced.append(' ').appendCodePoint(c).append(' ');
      } else {
        spaced.appendCodePoint(c);
      }
    }
    return spaced.toString();
  }

  /** Isolates each mark that follows the given context. */
  static String after(String text, IntPredicate context, IntPredicate mark) {
    return aroundPairs(text, context, mark, false);
  }

  /** Isolates each mark that precedes the given context. */
  static String before(String text, IntPredicate mark, IntPredicate context) {
    return aroundPairs(text, mark, context, true);
  }

  private static String aroundPairs(
      String text, IntPredicate left, IntPredicate right, boolean markIsLeft) {
    StringBuilder spaced = new StringBuilder(text.length() + 16);
    int copied = 0;
    int start = 0;
    while (start < text.length()) {
      int first = text.codePointAt(start);
      int middle = start + Character.charCount(first);
      if (middle < text.length() && left.test(first) && right.test(text.codePointAt(middle))) {
        int end = text.offsetByCodePoints(middle, 1);
        int markStart = markIsLeft ? start : middle;
        int markEnd = markIsLeft ? middle : end;
        spaced.append(text, copied, markStart).append(' ');
        spaced.append(text, markStart, markEnd).append(' ');
        copied = markEnd;
        start = end;
      } else {
        start = middle;
      }
    }
    return copied == 0 ? text : spaced.append(text, copied, text.length()).toString();
  }
}
