package org.paramine.smt.phrase;

import java.util.List;

/** The translations of source phrases. Thread-safe. */
public interface PhraseTable {
  List<PhrasePair> translations(List<String> source);

  /** The number of words in the longest source phrase. */
  int longestSource();
}
