package org.paramine.syntax.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.paramine.text.token.Joiner;
import org.paramine.text.token.MosesEscapes;

/** Respells tokens as the tag model knows them: it has never seen a contraction cut in two. */
public final class Spellings {
  static final String POSSESSIVE = "'s";

  private static final Map<String, String> FULL_FORMS =
      Map.of(
          "'t", "not", "n't", "not", "'m", "am", "'re", "are", "'ve", "have", "'ll", "will", "'d",
          "would", "i", "I");
  private static final Map<String, String> IRREGULAR_BEFORE_NOT =
      Map.of(
          "can", "can", "ca", "can", "won", "will", "wo", "will", "shan", "shall", "sha", "shall",
          "ain", "is", "ai", "is");
  private static final Map<String, String> STAND_INS =
      Map.of("@-@", "-", "-LRB-", "(", "-RRB-", ")", "``", "\"", "''", "\"");
  private static final Set<String> NEVER_OWNERS =
      Set.of("he she it that there here what who where when how why".split(" "));
  private static final Set<String> NEVER_OWNED =
      Set.of("a an the not been got going in on at to so too my your his her our their".split(" "));

  private Spellings() {}

  /** A token without the marks and escapes of tokenisers. */
  public static String plain(String token) {
    String plain = MosesEscapes.unescape(Joiner.strip(token)).replace('’', '\'');
    return STAND_INS.getOrDefault(plain, plain);
  }

  /** A token as {@link #plain} gives it, in lower case. */
  public static String folded(String token) {
    return plain(token).toLowerCase(Locale.ROOT);
  }

  static List<String> of(List<String> tokens) {
    List<String> folded = tokens.stream().map(Spellings::folded).toList();
    List<String> words = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      String word = folded.get(i);
      String next = i + 1 < tokens.size() ? folded.get(i + 1) : "";
      if (next.equals("'t") || next.equals("n't")) {
        words.add(beforeNot(word));
      } else if (word.equals(POSSESSIVE) && i > 0) {
        words.add(apostropheS(folded.get(i - 1), next));
      } else {
        words.add(FULL_FORMS.getOrDefault(word, plain(tokens.get(i))));
      }
    }
    if (!words.isEmpty() && !words.get(0).isEmpty()) {
      String first = words.get(0);
      words.set(0, Character.toUpperCase(first.charAt(0)) + first.substring(1));
    }
    return words;
  }

  /** The full form of one piece of a contraction, or else the word itself. */
  static String uncontracted(String word, String tag) {
    if (word.equals(POSSESSIVE)) {
      return Map.of("AUX", "is", "VERB", "is", "PRON", "us").getOrDefault(tag, word);
    }
    boolean negated = tag.equals("AUX") && !word.equals("been");
    return FULL_FORMS.getOrDefault(word, negated ? beforeNot(word) : word);
  }

  private static String beforeNot(String word) {
    String regular = word.endsWith("n") ? word.substring(0, word.length() - 1) : word;
    return IRREGULAR_BEFORE_NOT.getOrDefault(word, regular);
  }

  private static String apostropheS(String previous, String next) {
    if (previous.equals("let")) {
      return "us";
    }
    return NEVER_OWNERS.contains(previous) || NEVER_OWNED.contains(next) ? "is" : POSSESSIVE;
  }
}
