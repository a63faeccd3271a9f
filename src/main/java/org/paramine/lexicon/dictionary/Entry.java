package org.paramine.lexicon.dictionary;

/** A word or phrase and one of its translations, without grammar notes or examples. */
public record Entry(String headword, String translation) {
  public Entry reversed() {
    return new Entry(translation, headword);
  }
}
