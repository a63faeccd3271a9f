package org.paramine.ebmt.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A source phrase of a class, with its translation. Both may refer to classes, as {@code <name>},
 * or as {@code <name:2>} to tell two references apart.
 */
public record Member(String className, List<String> source, List<String> target) {
  static final String NAME = "[\\p{L}\\p{M}\\p{N}_-]+";
  static final Pattern REFERENCE = Pattern.compile("<(" + NAME + ")(:\\d+)?>");

  static String reference(String className) {
    return "<" + className + ">";
  }

  /** The class that a token refers to; null for a word. */
  static @Nullable String referredClass(String token) {
    if (!token.startsWith("<")) {
      return null;
    }
    Matcher reference = REFERENCE.matcher(token);
    return reference.matches() ? reference.group(1) : null;
  }

  static List<String> references(List<String> tokens) {
    return tokens.stream().filter(token -> referredClass(token) != null).toList();
  }

  /** The translation, given one for each reference of the source, in order. */
  List<String> translate(List<List<String>> parts) {
    if (parts.isEmpty()) {
      return target;
    }
    List<String> references = references(source);
    List<String> words = new ArrayList<>();
    for (String token : target) {
      int part = references.indexOf(token);
      words.addAll(part < 0 ? List.of(token) : parts.get(part));
    }
    return words;
  }
}
