package org.paramine.lm;

import org.paramine.text.Vocabulary;

/** The three words that every model has, with the same ids in each. */
final class Symbols {
  static final int UNKNOWN = 0;
  static final int BEGIN = 1;
  static final int END = 2;
  static final int COUNT = 3;

  private Symbols() {}

  static Vocabulary newVocabulary() {
    Vocabulary vocabulary = new Vocabulary();
    vocabulary.intern("<unk>");
    vocabulary.intern("<s>");
    vocabulary.intern("</s>");
    return vocabulary;
  }

  /** A word of a text that is spelt like a sentence boundary is none: it counts as unknown. */
  static int inText(int id) {
    return id < COUNT ? UNKNOWN : id;
  }
}
