package org.paramine.smt.translit;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Words as the character model sees them. */
final class WordForms {
  /** Letters with their marks, and the joiners that Indic scripts and Persian put among them. */
  static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{Cf}]*+");

  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private WordForms() {}

  /** In lower case and decomposed, so that accented letters and Hangul share what is learnt. */
  static String fold(String word) {
    String visible = INVISIBLE.matcher(word).replaceAll("");
    return Normalizer.normalize(visible, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
  }

  static String compose(String folded) {
    return Normalizer.normalize(folded, Normalizer.Form.NFC);
  }

  static List<String> letters(String word) {
    return word.codePoints().mapToObj(Character::toString).toList();
  }

  static boolean isCapitalised(String word) {
    return !word.isEmpty() && Character.isUpperCase(word.codePointAt(0));
  }

  static String capitalise(String word) {
    int first = word.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + word.substring(Character.charCount(first));
  }
}
