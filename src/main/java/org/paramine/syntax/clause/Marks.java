package org.paramine.syntax.clause;

import java.util.ArrayList;
import java.util.List;

/** The punctuation that parts clauses, in any script. */
public final class Marks {
  private static final String PAUSES = ",;:.!?…–—،؛؟۔।॥、。，；：！？։።፣፤·";

  /** Less between two commas is an item of a list, or an aside. */
  private static final int MIN_CLAUSE_WORDS = 3;

  private Marks() {}

  /** Whether a token is such a mark, with or without a tokeniser's joiner. */
  public static boolean isPause(String token) {
    return token.chars().anyMatch(c -> PAUSES.indexOf(c) >= 0)
        && token.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  /** The longer stretches between marks: all that can be said without knowing the language. */
  static List<Clause> clauses(List<String> tokens) {
    List<Clause> clauses = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= tokens.size(); end++) {
      if (end == tokens.size() || isPause(tokens.get(end))) {
        if (end - start >= MIN_CLAUSE_WORDS) {
          clauses.add(new Clause(start, end));
        }
        start = end + 1;
      }
    }
    return clauses;
  }
}
