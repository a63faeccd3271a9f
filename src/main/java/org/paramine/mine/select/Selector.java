package org.paramine.mine.select;

import java.util.Locale;

/** The ways to score a candidate pair in text that is not a translation. */
public enum Selector {
  /** The classifier, with competition in both languages and with the order of the text. */
  COMBINED(0.5),
  /** The classifier, normalised over one source sentence's candidates and "none". */
  RANKING(0.5),
  /** The classifier on each pair by itself. */
  CLASSIFIER(0.5),
  /** The cosine of the sentences' TF-IDF vectors. */
  TFIDF(0.25),
  /** The share of words with a translation, where neither side is twice as long as expected. */
  OVERLAP(0.5);

  private final double usualThreshold;

  Selector(double usualThreshold) {
    this.usualThreshold = usualThreshold;
  }

  public double usualThreshold() {
    return usualThreshold;
  }

  boolean learns() {
    return this != TFIDF && this != OVERLAP;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
