package org.paramine.smt.preorder;

import java.util.List;
import java.util.function.Function;

/** Orders a long line piece by piece, so that time grows only with its length. */
final class Pieces {
  private Pieces() {}

  /** Gives {@code ordering} at least one and at most {@code limit} tokens at a time. */
  static Order order(List<String> tokens, int limit, Function<List<String>, int[]> ordering) {
    int[] origins = new int[tokens.size()];
    int start = 0;
    while (start < tokens.size()) {
      int offset = start;
      for (int origin : ordering.apply(tokens.subList(start, end(tokens, start, limit)))) {
        origins[start++] = offset + origin;
      }
    }
    return new Order(origins);
  }

  /** A piece ends after its last full stop, or failing that after its last other punctuation. */
  private static int end(List<String> tokens, int start, int limit) {
    if (tokens.size() - start <= limit) {
      return tokens.size();
    }
    int fallback = start + limit;
    for (int end = start + limit; end > start + 1; end--) {
      String token = tokens.get(end - 1);
      if (token.codePoints().noneMatch(Character::isLetterOrDigit)) {
        if (token.codePoints().anyMatch(mark -> ".!?。！？।؟".indexOf(mark) >= 0)) {
          return end;
        }
        fallback = fallback == start + limit ? end : fallback;
      }
    }
    return fallback;
  }
}
