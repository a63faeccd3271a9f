package org.paramine.smt.factor.word;

import java.util.function.Function;

/**
 * A word with all its factors as one token, so that the phrase decoder carries them unawares. The
 * values stand in the order of {@link Factor}; an empty one is not known. The surface comes last,
 * and so may hold any character.
 */
public final class Bundle {
  static final char SEPARATOR = '\u0003';

  private Bundle() {}

  public static String of(Function<Factor, String> values) {
    StringBuilder bundle = new StringBuilder();
    for (Factor factor : Factor.values()) {
      String value = values.apply(factor);
      bundle.append(factor == Factor.SURFACE ? value : value.replace(SEPARATOR, '_') + SEPARATOR);
    }
    return bundle.toString();
  }

  /** Whether no factor has one value in the first and another in the second. */
  public static boolean agree(String first, String second) {
    for (Factor factor : Factor.values()) {
      String one = factor.of(first);
      String other = factor.of(second);
      if (!one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
        return false;
      }
    }
    return true;
  }

  /** The first, with what it lacks taken from the second. */
  public static String merge(String first, String second) {
    return of(factor -> factor.of(factor.of(first).isEmpty() ? second : first));
  }
}
