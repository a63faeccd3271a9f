package org.paramine.align.sentence;

/** What the aligner goes by. */
public enum Method {
  /** Sentence lengths alone, after Gale and Church (1993). */
  LENGTH,

  /** Lengths, punctuation, numbers, like spellings and the resources; no words are learnt. */
  DICTIONARY,

  /** All of that, and a lexicon learnt from the texts themselves. */
  FULL
}
