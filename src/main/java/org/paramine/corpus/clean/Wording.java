package org.paramine.corpus.clean;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A sentence reduced to its words: lower case, without accents, digits or punctuation. */
record Wording(List<String> words) {
  /** Names and commands are rightly copied, so a translation may share much of its source. */
  private static final double COPIED_SHARE = 0.85;

  /** In shorter text one changed word is a translation. */
  private static final int FEWEST_WORDS_OF_NEAR_COPY = 5;

  static Wording of(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD) + " ";
    for (int at = 0; at < decomposed.length(); ) {
      int codePoint = decomposed.codePointAt(at);
      at += Character.charCount(codePoint);
      if (Character.isAlphabetic(codePoint)) {
        word.appendCodePoint(Character.toLowerCase(codePoint));
      } else if (!word.isEmpty() && !standsInsideWords(codePoint)) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return new Wording(words);
  }

  private static boolean standsInsideWords(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.FORMAT;
  }

  String letters() {
    return String.join("", words);
  }

  boolean isCopyOf(Wording other) {
    return (!words.isEmpty() && letters().equals(other.letters()))
        || (Math.min(words.size(), other.words.size()) >= FEWEST_WORDS_OF_NEAR_COPY
            && Math.min(shareIn(other), other.shareIn(this)) >= COPIED_SHARE);
  }

  /** The share of these letters that stand in words of the other sentence. */
  private double shareIn(Wording other) {
    Set<String> known = new HashSet<>(other.words);
    double shared = words.stream().filter(known::contains).mapToInt(String::length).sum();
    return shared / words.stream().mapToInt(String::length).sum();
  }
}
