package org.paramine.lexicon.dictionary;

import java.util.List;

/**
 * A word or phrase and one of its translations, without grammar notes or examples.
 *
 * @param categories what the dictionary says of the word's grammar, such as "n" and "fem"
 */
public record Entry(String headword, String translation, List<String> categories) {
  public Entry(String headword, String translation) {
    this(headword, translation, List.of());
  }

  public Entry reversed() {
    return new Entry(translation, headword, categories);
  }
}
