package org.paramine.corpus.clean;

import java.util.List;
import org.paramine.corpus.SentencePair;

/** The usual ratio of a corpus's two sides in length, and how far a pair is from it. */
final class LengthRatio {
  /** Added to both lengths, since "OK" may well become "Einverstanden". */
  private static final int SLACK = 15;

  /**
   * A corpus of this many pairs is trusted as much as the guess that its sides are equally long.
   */
  private static final int TRUSTED_PAIRS = 10;

  /** Kana, Han and Hangul begin here; one of their characters says as much as a few letters. */
  private static final char FIRST_WIDE = '\u3040';

  private static final char LAST_WIDE = '\ud7af';
  private static final double LETTERS_PER_WIDE = 2.5;

  private final double usual;

  LengthRatio(List<SentencePair> pairs) {
    double[] ratios = pairs.stream().mapToDouble(LengthRatio::logRatio).sorted().toArray();
    double median = ratios.length == 0 ? 0 : ratios[ratios.length / 2];
    usual = median * ratios.length / (ratios.length + TRUSTED_PAIRS);
  }

  /** How many times longer than expected the longer side is. */
  double excess(SentencePair pair) {
    return Math.exp(Math.abs(logRatio(pair) - usual));
  }

  private static double logRatio(SentencePair pair) {
    return Math.log(length(pair.target()) / length(pair.source()));
  }

  private static double length(String text) {
    long wide = text.chars().filter(c -> c >= FIRST_WIDE && c <= LAST_WIDE).count();
    return SLACK + text.length() + wide * (LETTERS_PER_WIDE - 1);
  }
}
