package org.paramine.align.document.page;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/** The codes and names by which addresses tell a page's language. */
public final class LanguageMarks {
  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  /** Words that come and go with a mark: {@code ?lang=de}, or {@code www.} beside {@code de.}. */
  private static final List<String> COMPANIONS = List.of("lang", "language", "locale", "hl", "www");

  private static final String REGION_OR_SCRIPT = "([-_]([a-z]{2}|han[st]|latn|cyrl))?";

  private final Pattern mark;

  public LanguageMarks(LanguagePair languages) {
    String names =
        Stream.of(COMPANIONS, namesOf(languages.source()), namesOf(languages.target()))
            .flatMap(List::stream)
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    mark =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}])(" + names + ")" + REGION_OR_SCRIPT + "(?![\\p{L}\\p{N}])");
  }

  /** The other words of an address, which the page's translations are likely to share. */
  public List<String> wordsWithout(String address) {
    String unmarked = mark.matcher(address.toLowerCase(Locale.ROOT)).replaceAll("");
    return SEPARATOR.splitAsStream(unmarked).filter(word -> !word.isEmpty()).toList();
  }

  private static List<String> namesOf(Language language) {
    Locale locale = language.locale();
    return List.of(
        language.code(),
        language.name().toLowerCase(Locale.ROOT),
        locale.getDisplayLanguage(locale).toLowerCase(Locale.ROOT));
  }
}
