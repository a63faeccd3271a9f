package org.paramine.ebmt.classes;

import java.util.List;
import org.paramine.smt.phrase.VerbatimGuard;

/**
 * Tokens {@code start} to {@code end} (exclusive) of a sentence, as a member of a class.
 *
 * @param isListed whether the class is built in or the user's, rather than learnt
 */
public record Instance(
    String className, int start, int end, List<String> target, boolean isListed) {
  /** Whether these words are the translation, in whatever script they write their digits. */
  public boolean isTranslatedBy(List<String> words) {
    if (words.size() != target.size()) {
      return false;
    }
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.equals(target.get(i)) && !VerbatimGuard.copyOf(word).equals(target.get(i))) {
        return false;
      }
    }
    return true;
  }
}
