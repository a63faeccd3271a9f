package org.paramine.text.script;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The scripts whose Unicode blocks share one layout, in the order of their blocks. Text goes from
 * one to another through Devanagari. ICU's transforms do the same letter by letter, but know none
 * of the {@link Orthography} that a reader expects.
 */
public enum IndicScript {
  DEVANAGARI,
  BENGALI,
  GURMUKHI,
  GUJARATI,
  ORIYA,
  TAMIL,
  TELUGU,
  KANNADA,
  MALAYALAM;

  private static final int FIRST_BLOCK = 0x900;
  private static final int BLOCK_SIZE = 128;

  /** Text in one script, with its joiners. The dandas belong to none, and so stay. */
  private static final Pattern RUN =
      Pattern.compile(
          Arrays.stream(values())
              .map(script -> "\\p{Is%s}[\\p{Is%1$s}\\u200C\\u200D]*+".formatted(script.name()))
              .collect(Collectors.joining("|")));

  private static final Pattern JOINER = Pattern.compile("[\\u200C\\u200D]");

  /** The script of this name, in any letter case. */
  public static Optional<IndicScript> named(String name) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  public static Optional<IndicScript> of(UnicodeScript script) {
    return named(script.name());
  }

  /** Rewrites what is in another Indic script in this one. All else stays as it is. */
  public String write(String text) {
    return RUN.matcher(text).replaceAll(run -> rewrite(run.group()));
  }

  private String rewrite(String run) {
    IndicScript from = of(UnicodeScript.of(run.codePointAt(0))).orElseThrow();
    if (from == this) {
      return run;
    }
    String plain = Normalizer.normalize(JOINER.matcher(run).replaceAll(""), Normalizer.Form.NFC);
    String devanagari = shift(Orthography.of(from).read(plain), from, DEVANAGARI);
    String written = shift(Orthography.of(this).write(devanagari), DEVANAGARI, this);
    return Normalizer.normalize(written, Normalizer.Form.NFC);
  }

  private static String shift(String text, IndicScript from, IndicScript to) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int place = letters[i] - from.start();
      if (isShared(place)) {
        letters[i] = (char) (to.start() + place);
      }
    }
    return new String(letters);
  }

  /** Whether a place means the same in every block: a letter, a sign, om or a digit. */
  private static boolean isShared(int place) {
    return (place >= 0x01 && place <= 0x39)
        || (place >= 0x3C && place <= 0x4D)
        || place == 0x50
        || (place >= 0x60 && place <= 0x63)
        || (place >= 0x66 && place <= 0x6F);
  }

  @SuppressWarnings("EnumOrdinal") // The constants are in Unicode's order.
  private int start() {
    return FIRST_BLOCK + BLOCK_SIZE * ordinal();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
