package org.paramine.text.token;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the tokens of a line whose capital letter may be owed to their position. */
final class SentenceStarts {
  private static final Set<String> ENDS = Set.of(".", "!", "?");
  private static final Set<String> PAUSES = Set.of(",", ";", ":");
  private static final Pattern SECTION_NUMBER = Pattern.compile("[A-Z]?[0-9.]*\\.[0-9]*");

  private SentenceStarts() {}

  /** The first word of the line and of each later sentence, past quotes and section numbers. */
  static BitSet find(List<String> tokens) {
    BitSet firstWords = new BitSet();
    boolean expected = true;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (ENDS.contains(token) && (i == 0 || !isPause(tokens.get(i - 1)))) {
        expected = true;
      } else if (isPause(token)) {
        expected = false;
      } else if (expected && isWord(token)) {
        firstWords.set(i);
        expected = false;
      }
    }
    return firstWords;
  }

  /** A stop that touches the next token is no more than a pause. */
  private static boolean isPause(String token) {
    String mark = Joiner.strip(token);
    return PAUSES.contains(mark) || (ENDS.contains(mark) && !mark.equals(token));
  }

  private static boolean isWord(String token) {
    return MosesEscapes.unescape(token).codePoints().anyMatch(Character::isLetterOrDigit)
        && !isSectionNumber(token);
  }

  private static boolean isSectionNumber(String token) {
    return token.indexOf('.') >= 0 && SECTION_NUMBER.matcher(token).matches();
  }
}
