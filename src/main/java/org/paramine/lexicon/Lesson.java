package org.paramine.lexicon;

import java.util.Arrays;
import java.util.List;

/** One example as it is learnt from, and the counts that it contributed, so they can be undone. */
final class Lesson {
  final Example example;
  final int[] source;
  final int[] target;
  final float weight;

  /** The pairs that the example links, and by how much. A slot may occur more than once. */
  int[] slots = new int[0];

  float[] counts = new float[0];

  Lesson(Example example) {
    this.example = example;
    source = concatenate(example.source());
    target = concatenate(example.target());
    weight = (float) example.weight();
  }

  private static int[] concatenate(List<int[]> sentences) {
    return sentences.size() == 1
        ? sentences.get(0)
        : sentences.stream().flatMapToInt(Arrays::stream).toArray();
  }
}
