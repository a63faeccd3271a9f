package org.paramine.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What addresses and link texts say about the language of the page that they name. */
public final class LanguageHints {
  private static final String TAG = "([a-z]{2,12}+(?:[-_](?:[a-z]{2}|hans|hant|latn|cyrl))?)";

  /** From the surest to the least sure: ?lang=de, page.de.html, /de/, de.example.org. */
  private static final List<Pattern> PLACES =
      Stream.of(
              "[?&](?:lang|language|locale|hl|lng|l)=" + TAG + "(?:&|$)",
              "(?<=\\w)[._]" + TAG + "(?:\\.(?:[a-z]?html?|php|aspx?|txt|md|pdf|docx|odt|epub))$",
              "\\.(?:html?|txt)\\." + TAG + "$",
              "(?<![^/])(?<!//)" + TAG + "(?=[/?]|$)",
              "//" + TAG + "\\.[^./]++\\.")
          .map(place -> Pattern.compile(place, Pattern.CASE_INSENSITIVE))
          .toList();

  private static final Pattern SHORT_TAG = Pattern.compile("[a-zA-Z]{2}(?:[-_]\\w{2,4})?");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:(?:in|auf|en|em|på|на) )?([\\p{L}\\p{M}_-]{2,20}+)(?: ?\\(.{2,20}\\)| version)?",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  private final List<Language> wanted;

  /** A hint at one of the wanted languages counts even where it could be an ordinary word. */
  public LanguageHints(@Nullable LanguagePair wanted) {
    this.wanted = wanted == null ? List.of() : List.of(wanted.source(), wanted.target());
  }

  public boolean isWanted(Language language) {
    return wanted.contains(language);
  }

  /** False for every language if none is wanted in particular. */
  public boolean isUnwanted(Language language) {
    return !wanted.isEmpty() && !isWanted(language);
  }

  /** The language in a URL or a path, a wanted one before any other. */
  public Optional<Language> inAddress(String address) {
    List<Language> found =
        PLACES.stream()
            .flatMap(place -> place.matcher(address).results())
            .map((MatchResult match) -> match.group(1))
            .flatMap(word -> inWord(word).stream())
            .toList();
    return found.stream().filter(this::isWanted).findFirst().or(() -> found.stream().findFirst());
  }

  /** The language that a switcher's link names: "de", "Deutsch", "English version". */
  public Optional<Language> inLabel(String label) {
    var matcher = LABEL.matcher(Spaces.collapse(label));
    if (!matcher.matches()) {
      return Optional.empty();
    }
    // Thousands of three-letter words are also some language's code.
    String word = matcher.group(1);
    boolean mayBeWord = word.matches("[a-zA-Z]{3}([-_].*)?");
    return Language.parse(word).filter(language -> !mayBeWord || isWanted(language));
  }

  private Optional<Language> inWord(String word) {
    if (SHORT_TAG.matcher(word).matches()) {
      return Language.parse(word);
    }
    return wanted.isEmpty() ? Optional.empty() : Language.parse(word).filter(this::isWanted);
  }
}
