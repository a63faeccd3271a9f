package org.paramine.metric;

import java.util.List;

/** A reference's words without their order. */
record WordBag(int size, ReferenceNgrams unigrams) {
  WordBag(int[] words) {
    this(words.length, new ReferenceNgrams(List.of(words), 1));
  }

  double shared(int[] hypothesis) {
    return unigrams.matches(hypothesis)[0];
  }
}
