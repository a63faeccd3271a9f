package org.paramine.text;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;

/** A language by its shortest ISO 639 code, without region or script. */
public record Language(String code) {
  public static final Language UNKNOWN = new Language("und");
  public static final Language ENGLISH = new Language("en");

  private static final Pattern AFTER_PRIMARY = Pattern.compile("[-_ (]");
  private static final Pattern SUBTAGS = Pattern.compile("(?:[-_][a-z0-9]{1,8}+)*+");
  private static final Set<String> TWO_LETTER_CODES = Set.of(Locale.getISOLanguages());
  private static final Set<String> WITHOUT_SPACES =
      Set.of("zh", "yue", "ja", "th", "lo", "km", "my", "bo", "dz");

  /** Withdrawn codes, and Bokmål, which sites and tools call Norwegian as often as not. */
  private static final Map<String, String> SYNONYMS =
      Map.of("iw", "he", "in", "id", "ji", "yi", "mo", "ro", "nb", "no", "fil", "tl");

  /** Like {@link #parse}, for a user's argument. */
  public static Language of(String label) {
    return parse(label)
        .orElseThrow(
            () ->
                new InputException(
                    "unknown language '" + label + "'; use an ISO 639 code such as en, de or hin"));
  }

  /** Reads a code, a tag or a name: de, DE, de-DE, de_AT, deu, ger, German, Deutsch. */
  public static Optional<Language> parse(String label) {
    String folded = label.strip().toLowerCase(Locale.ROOT);
    if (folded.isEmpty()) {
      return Optional.empty();
    }
    if (TWO_LETTER_CODES.contains(folded)) {
      return Optional.of(withCode(folded));
    }
    String primary = AFTER_PRIMARY.split(folded, 2)[0];
    String rest = folded.substring(primary.length());
    boolean isTag = SUBTAGS.matcher(rest).matches();
    Optional<String> code =
        isTag && TWO_LETTER_CODES.contains(primary)
            ? Optional.of(primary)
            : Registry.find(
                folded, primary, isTag, rest.strip().startsWith("(") && rest.endsWith(")"));
    return code.map(Language::withCode);
  }

  private static Language withCode(String code) {
    return new Language(SYNONYMS.getOrDefault(code, code));
  }

  /** The English name. */
  public String name() {
    return new ULocale(code).getDisplayLanguage(ULocale.ENGLISH);
  }

  public Locale locale() {
    return Locale.forLanguageTag(code);
  }

  public boolean isWrittenWithoutSpaces() {
    return WITHOUT_SPACES.contains(code);
  }

  // Spelt out because the generated pair costs every command 20 ms to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language language && code.equals(language.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }

  @Override
  public String toString() {
    return code;
  }

  /** Three-letter codes and names, loaded only when a two-letter code will not do. */
  private static final class Registry {
    private static final Set<String> CODES = Set.of(ULocale.getISOLanguages());

    static Optional<String> find(String label, String primary, boolean isTag, boolean isQualified) {
      if (isTag && primary.matches("[a-z]{3}") && !primary.equals(UNKNOWN.code)) {
        String code = ULocale.createCanonical(primary).getLanguage();
        if (!code.equals(primary) || CODES.contains(code) || hasLikelyScript(code)) {
          return Optional.of(code);
        }
      }
      return Optional.ofNullable(Names.CODES.get(isQualified ? primary : label));
    }

    // CLDR has a script for thousands of languages that it has no name for.
    private static boolean hasLikelyScript(String code) {
      return !ULocale.addLikelySubtags(new ULocale(code)).getScript().isEmpty();
    }
  }

  private static final class Names {
    static final Map<String, String> CODES = new HashMap<>();

    static {
      for (String code : ULocale.getISOLanguages()) {
        var locale = new ULocale(code);
        CODES.putIfAbsent(
            locale.getDisplayLanguage(ULocale.ENGLISH).toLowerCase(Locale.ROOT), code);
        if (code.length() == 2) {
          CODES.putIfAbsent(locale.getDisplayLanguage(locale).toLowerCase(Locale.ROOT), code);
        }
      }
      CODES.put("bengali", "bn");
      CODES.values().remove(UNKNOWN.code);
    }
  }
}
