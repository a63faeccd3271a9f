package org.paramine.align.document.search;

import org.paramine.text.Language;

/** The names of the index's fields, beside those for text that {@link TermAnalyzer} names. */
final class Fields {

  /** Key of the commit data that lists the stored fields to show for a hit. */
  static final String COLUMNS = "columns";

  /** Key of the commit data that names a corpus's source and target language. */
  static final String SIDES = "sides";

  static final String LANGUAGE = "lang";
  static final String DOCUMENT = "document";
  static final String TITLE = "title";
  static final String PASSAGE = "passage";

  /** The lexicon is in the index too, an entry a Lucene document. */
  static final String HEADWORD = "headword";

  static final String TRANSLATION = "translation";
  static final String TRANSLATION_LANGUAGE = "translation_lang";
  static final String PROBABILITY = "probability";

  private Fields() {}

  static String headword(Language language, String key) {
    return language.code() + " " + key;
  }
}
