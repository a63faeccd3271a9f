package org.paramine.lexicon.dictionary;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the word categories that a dictionary gives, in tags or in a column of their own. */
final class Categories {
  private static final Pattern TAG = Pattern.compile("<([^<>]{1,40})>");
  private static final Pattern SEPARATOR = Pattern.compile("[,;/<>]");
  private static final Pattern NAME = Pattern.compile("\\p{L}\\S{0,19}");

  private Categories() {}

  /** Those in tags such as {@code <n, fem>} beside a headword or its translation. */
  static List<String> tagged(String headword, String translation) {
    if (headword.indexOf('<') < 0 && translation.indexOf('<') < 0) {
      return List.of();
    }
    return TAG.matcher(headword + " " + translation)
        .results()
        .flatMap(tag -> listed(tag.group(1)).stream())
        .distinct()
        .toList();
  }

  /** Those in a list such as "N, V" or "adj."; none in a score or a remark. */
  static List<String> listed(String cell) {
    return SEPARATOR
        .splitAsStream(cell)
        .map(String::strip)
        .map(name -> name.endsWith(".") ? name.substring(0, name.length() - 1) : name)
        .filter(NAME.asMatchPredicate())
        .toList();
  }
}
