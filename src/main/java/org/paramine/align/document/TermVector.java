package org.paramine.align.document;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A sparse vector over term ids, which are kept in rising order. Immutable. */
final class TermVector {

  private final int[] terms;
  private final float[] weights;

  TermVector(Int2DoubleMap entries) {
    terms = entries.keySet().toIntArray();
    Arrays.sort(terms);
    weights = new float[terms.length];
    for (int i = 0; i < terms.length; i++) {
      weights[i] = (float) entries.get(terms[i]);
    }
  }

  int size() {
    return terms.length;
  }

  int term(int position) {
    return terms[position];
  }

  float weight(int position) {
    return weights[position];
  }

  /** The term's position, or a negative number. */
  int positionOf(int term) {
    return Arrays.binarySearch(terms, term);
  }

  float[] copyOfWeights() {
    return weights.clone();
  }

  double dot(TermVector other) {
    double sum = 0;
    int i = 0;
    int j = 0;
    while (i < terms.length && j < other.terms.length) {
      int mine = terms[i];
      int theirs = other.terms[j];
      if (mine == theirs) {
        sum += weights[i] * other.weights[j];
      }
      i += mine <= theirs ? 1 : 0;
      j += theirs <= mine ? 1 : 0;
    }
    return sum;
  }

  /** All positions, the heaviest first. */
  int[] positionsByWeight() {
    int[] positions = IntStream.range(0, terms.length).toArray();
    IntArrays.stableSort(positions, (a, b) -> Float.compare(weights[b], weights[a]));
    return positions;
  }
}
