package org.paramine.align.document;

/** What candidate pairs of pages are judged by. */
public enum PairingMethod {
  /** Cosine, Tsim, structure, links and dates together. */
  COMBINED,
  /** Lucene's TF-IDF score for the query that retrieved the candidate. */
  TFIDF,
  /** The cosine of the whole pages' TF-IDF vectors, through the lexicon. */
  COSINE,
  /** The share of words that the lexicon links one to one. */
  TSIM,
  /** The likeness of the pages' mixtures of bilingual topics. */
  TOPIC,
  /** Length and markup. */
  STRUCTURE,
  /** Addresses, {@code hreflang} and language links. */
  URL
}
