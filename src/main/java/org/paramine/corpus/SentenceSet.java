package org.paramine.corpus;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Sentences of either language, compared by their letters and digits alone and without case. */
public final class SentenceSet {
  private final Set<String> keys = new HashSet<>();

  public SentenceSet(Collection<SentencePair> pairs) {
    for (SentencePair pair : pairs) {
      keys.add(keyOf(pair.source()));
      keys.add(keyOf(pair.target()));
    }
    keys.remove("");
  }

  public boolean holdsASideOf(SentencePair pair) {
    return keys.contains(keyOf(pair.source())) || keys.contains(keyOf(pair.target()));
  }

  static String keyOf(String sentence) {
    var key = new StringBuilder();
    sentence
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letter -> key.appendCodePoint(Character.toLowerCase(letter)));
    return key.toString();
  }
}
