package org.paramine.lm;

import java.util.Arrays;

/**
 * The distinct n-grams of one order, numbered as they arrive. Each is a pair of its context (the
 * number of its first n-1 words in the order below) and its last word.
 */
final class Ngrams {
  static final int ABSENT = -1;
  private static final int INITIAL_CAPACITY = 1 << 8;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] keys = new long[INITIAL_CAPACITY];
  private int[] numbersPlusOne = new int[2 * INITIAL_CAPACITY];
  private int size;

  /** Unigrams are numbered by their word, and have the context 0. */
  static Ngrams unigrams(int vocabularySize) {
    Ngrams unigrams = new Ngrams();
    for (int word = 0; word < vocabularySize; word++) {
      unigrams.intern(0, word);
    }
    return unigrams;
  }

  int size() {
    return size;
  }

  int context(int ngram) {
    return (int) (keys[ngram] >>> Integer.SIZE);
  }

  int word(int ngram) {
    return (int) keys[ngram];
  }

  /** Returns the n-gram's number, or {@link #ABSENT}. */
  int find(int context, int word) {
    return numbersPlusOne[slot(key(context, word))] - 1;
  }

  /** Returns the n-gram's number, which is the former size if it is new. */
  int intern(int context, int word) {
    long key = key(context, word);
    int slot = slot(key);
    if (numbersPlusOne[slot] == 0) {
      if (size == keys.length) {
        grow();
        slot = slot(key);
      }
      keys[size++] = key;
      numbersPlusOne[slot] = size;
    }
    return numbersPlusOne[slot] - 1;
  }

  /** Frees the memory that only {@link #find} and {@link #intern} need. */
  void dropIndex() {
    keys = Arrays.copyOf(keys, size);
    numbersPlusOne = new int[0];
  }

  private static long key(int context, int word) {
    return ((long) context << Integer.SIZE) | word;
  }

  private int slot(long key) {
    int mask = numbersPlusOne.length - 1;
    int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (numbersPlusOne[slot] != 0 && keys[numbersPlusOne[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    numbersPlusOne = new int[4 * size];
    for (int ngram = 0; ngram < size; ngram++) {
      numbersPlusOne[slot(keys[ngram])] = ngram + 1;
    }
  }
}
