package org.paramine.lexicon;

import java.util.List;

/**
 * A translation to learn from: one or more encoded sentences on each side.
 *
 * @param weight how sure it is that the sides translate each other, from 0 to 1
 */
public record Example(List<int[]> source, List<int[]> target, double weight) {
  public static Example of(int[] source, int[] target) {
    return new Example(List.of(source), List.of(target), 1);
  }
}
