package org.paramine.text.segment;

/**
 * One part of a word.
 *
 * @param letters the part as it is written, in lower case
 * @param word for a stem, the corpus's word that stands for it: itself, or another of its forms
 */
record Morph(Kind kind, String letters, String word) {
  /** A word is stems, perhaps with links between them, and then any number of suffixes. */
  enum Kind {
    STEM,
    LINK,
    SUFFIX
  }

  static Morph affix(Kind kind, String letters) {
    return new Morph(kind, letters, letters);
  }
}
