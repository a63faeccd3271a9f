package org.paramine.lexicon.dictionary;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks the translations out of an article's prose. The first line holds the headwords. Of each
 * sense, numbered or not, only the first line with words translates; the rest define and
 * illustrate.
 */
final class FreeDictArticle {
  private static final Pattern SENSE_NUMBER = Pattern.compile("\\d{1,3}\\.( |$)");
  private static final Pattern ASIDE = Pattern.compile("\\s*(\"|(see|See also|Synonyms?|Note):)");
  private static final Pattern PRONUNCIATION = Pattern.compile(" /[^/ ][^/]*/");

  /** A following sub-sense's number, or the run-on phrases after the translations. */
  private static final Pattern TAIL = Pattern.compile(" \\d{1,3}\\.$|(?<=\\p{L}{5})\\. .*");

  private FreeDictArticle() {}

  static void parse(String article, Consumer<Entry> entries) {
    List<String> lines = article.lines().toList();
    if (lines.isEmpty()) {
      return;
    }
    List<String> headwords = glossesOf(lines.get(0));
    boolean awaitingTranslation = true;
    for (String line : lines.subList(1, lines.size())) {
      int from = 0;
      if (!line.isEmpty() && Character.isDigit(line.charAt(0))) {
        Matcher number = SENSE_NUMBER.matcher(line);
        if (number.lookingAt()) {
          awaitingTranslation = true;
          from = number.end();
        }
      }
      if (awaitingTranslation && !ASIDE.matcher(line).lookingAt()) {
        String sense = line.substring(from);
        List<String> categories = Categories.tagged(lines.get(0), sense);
        for (String gloss :
            glossesOf(sense.indexOf('.') < 0 ? sense : TAIL.matcher(sense).replaceFirst(""))) {
          headwords.forEach(headword -> entries.accept(new Entry(headword, gloss, categories)));
          awaitingTranslation = false;
        }
      }
    }
  }

  private static List<String> glossesOf(String line) {
    return Glosses.split(line.indexOf('/') < 0 ? line : PRONUNCIATION.matcher(line).replaceAll(""));
  }
}
