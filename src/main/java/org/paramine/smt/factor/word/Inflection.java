package org.paramine.smt.factor.word;

import java.text.Normalizer;
import java.util.Optional;

/** Parts a word form into what it shares with its lemma and a suffix, and puts them together. */
public final class Inflection {
  /** Starts every suffix, and alone stands for none. */
  static final String DASH = "-";

  private Inflection() {}

  /** What follows the letters that a form shares with its lemma, case and accents aside. */
  static String suffix(String form, String lemma) {
    int shared = 0;
    while (shared < Math.min(form.length(), lemma.length())
        && base(form.charAt(shared)) == base(lemma.charAt(shared))) {
      shared++;
    }
    if (shared < form.length() && shared > 0 && Character.isLowSurrogate(form.charAt(shared))) {
      shared--;
    }
    return DASH + form.substring(shared);
  }

  private static char base(char letter) {
    String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
    return Character.toLowerCase(parts.charAt(0));
  }

  /** The form of a word with another suffix, if both suffixes are endings of a stem. */
  public static Optional<String> reinflect(String bundle, String suffix) {
    String form = Factor.SURFACE.of(bundle);
    String old = Factor.SUFFIX.of(bundle);
    int stem = form.length() - (old.length() - DASH.length());
    return old.startsWith(DASH) && suffix.startsWith(DASH) && stem > 0
        ? Optional.of(form.substring(0, stem) + suffix.substring(DASH.length()))
        : Optional.empty();
  }
}
