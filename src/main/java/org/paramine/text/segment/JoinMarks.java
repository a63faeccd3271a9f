package org.paramine.text.segment;

import java.util.ArrayList;
import java.util.List;

/**
 * How the parts of a word show that they belong together: {@code Arbeits⁀ Markt ⁀es}. The head of a
 * compound has no mark, so that it is the same token as the word on its own.
 */
public final class JoinMarks {
  private static final String TIE = "⁀";

  /** Starts the two codes for a text's own ties and escapes. */
  private static final String ESCAPE = "⁔";

  private JoinMarks() {}

  static String escape(String token) {
    return token.replace(ESCAPE, ESCAPE + "e").replace(TIE, ESCAPE + "t");
  }

  private static String unescape(String token) {
    return token.replace(ESCAPE + "t", TIE).replace(ESCAPE + "e", ESCAPE);
  }

  static String modifier(String letters) {
    return letters + TIE;
  }

  static String suffix(String letters) {
    return TIE + letters;
  }

  /** A suffix of the source, which is no part of a target word if the decoder copies it. */
  static String sourceSuffix(String letters) {
    return TIE + letters + TIE;
  }

  /** Whether two neighbouring tokens are parts of one word. Only letters are ever joined. */
  public static boolean joins(String left, String right) {
    return (left.endsWith(TIE) || right.startsWith(TIE))
        && !(right.startsWith(TIE) && right.endsWith(TIE))
        && Letters.isWord(left.replace(TIE, ""))
        && Letters.isWord(right.replace(TIE, ""));
  }

  /** The words that tokens stand for. A suffix with no word before it is dropped. */
  public static List<String> join(List<String> tokens) {
    List<String> words = new ArrayList<>();
    String previous = null;
    for (String token : tokens) {
      String letters = unescape(token.replace(TIE, ""));
      if (previous != null && joins(previous, token)) {
        String start = words.remove(words.size() - 1);
        words.add(start + (start.endsWith("-") ? letters : Letters.decapitalise(letters)));
      } else if (token.startsWith(TIE)) {
        continue;
      } else {
        words.add(letters);
      }
      previous = token;
    }
    return words;
  }
}
