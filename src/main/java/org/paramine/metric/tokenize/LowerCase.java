package org.paramine.metric.tokenize;

import com.ibm.icu.lang.UCharacter;
import java.util.Locale;

/** Lower-casing by Unicode's rules, as Python does it. */
public final class LowerCase {
  private LowerCase() {}

  /** The JDK has its own idea of which sigma is final; ICU is right, but slow to load. */
  public static String of(String text) {
    return text.indexOf('Σ') < 0
        ? text.toLowerCase(Locale.ROOT)
        : UCharacter.toLowerCase(Locale.ROOT, text);
  }
}
