package org.paramine.lm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * One order's n-grams with Kneser-Ney's adjusted counts: the number of different words seen before
 * an n-gram, or its plain count if it is of the highest order or starts a sentence.
 */
final class NgramCounts {
  final Ngrams ngrams;

  /** For each n-gram, the number in the order below of its last n-1 words. */
  final int[] suffixes;

  final int[] counts;

  private NgramCounts(Ngrams ngrams, int[] suffixes) {
    this.ngrams = ngrams;
    this.suffixes = suffixes;
    this.counts = new int[ngrams.size()];
  }

  /**
   * Counts every order from 1 up.
   *
   * @param text word ids, each sentence between its boundary symbols
   */
  static List<NgramCounts> of(int[] text, int vocabularySize, int order) {
    List<NgramCounts> orders = new ArrayList<>();
    NgramCounts current = new NgramCounts(Ngrams.unigrams(vocabularySize), new int[vocabularySize]);
    orders.add(current);
    int[] endingAt = text.clone();
    while (orders.size() < order) {
      current = current.extend(text, endingAt);
      orders.add(current);
    }
    for (int ngram : endingAt) {
      if (ngram != Ngrams.ABSENT) {
        current.counts[ngram]++;
      }
    }
    orders.get(0).counts[Symbols.BEGIN] = 0;
    return orders;
  }

  /**
   * Finds the next order's n-grams, which completes this order's counts.
   *
   * @param endingAt the n-gram that ends at each position; moved on to the next order
   */
  private NgramCounts extend(int[] text, int[] endingAt) {
    Ngrams longer = new Ngrams();
    IntArrayList longerSuffixes = new IntArrayList();
    int context = Ngrams.ABSENT;
    for (int position = 0; position < text.length; position++) {
      int suffix = endingAt[position];
      if (context != Ngrams.ABSENT && text[position] != Symbols.BEGIN) {
        endingAt[position] = longer.intern(context, text[position]);
        if (longer.size() > longerSuffixes.size()) {
          longerSuffixes.add(suffix);
          counts[suffix]++;
        }
      } else if (suffix != Ngrams.ABSENT) {
        endingAt[position] = Ngrams.ABSENT;
        counts[suffix]++;
      }
      context = suffix;
    }
    longer.dropIndex();
    return new NgramCounts(longer, longerSuffixes.toIntArray());
  }
}
