package org.paramine.smt.preorder.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An entry on the right of a rule, and whether it is written as {@code reverse(entry)}. */
record Turned(String entry, boolean isReversed) {
  private static final String OPENING = "reverse(";

  static Turned parse(String field) {
    return field.startsWith(OPENING) && field.endsWith(")")
        ? new Turned(field.substring(OPENING.length(), field.length() - 1), true)
        : new Turned(field, false);
  }

  static <T> List<T> reversedIf(boolean isReversed, List<T> things) {
    List<T> copy = new ArrayList<>(things);
    if (isReversed) {
      Collections.reverse(copy);
    }
    return copy;
  }
}
