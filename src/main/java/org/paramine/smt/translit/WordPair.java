package org.paramine.smt.translit;

import java.util.stream.Stream;

/** A word and its spelling in another script. */
public record WordPair(String source, String target) {
  /** Longer than any name, and short enough that a word's probability fits a double. */
  public static final int MAX_LETTERS = 60;

  WordPair folded() {
    return new WordPair(WordForms.fold(source), WordForms.fold(target));
  }

  /** Whether both sides have from {@code least} to {@link #MAX_LETTERS} characters. */
  boolean hasLetters(int least) {
    return Stream.of(source, target)
        .map(word -> word.codePointCount(0, word.length()))
        .allMatch(length -> least <= length && length <= MAX_LETTERS);
  }
}
