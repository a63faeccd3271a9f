package org.paramine.smt.chart;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Where in a sentence a rule is used. Ends are exclusive.
 *
 * @param tails what fills the rule's gaps, in source order
 * @param words the positions of the rule's source words: those of the span that are in no tail
 */
@SuppressWarnings("ArrayRecordComponent") // Made by the million, and never compared or changed.
public record Site(int start, int end, List<ChartNode> tails, int[] words) {
  static Site of(int start, int end, List<ChartNode> tails) {
    IntArrayList words = new IntArrayList(0);
    int position = start;
    for (ChartNode tail : tails) {
      for (; position < tail.start(); position++) {
        words.add(position);
      }
      position = tail.end();
    }
    for (; position < end; position++) {
      words.add(position);
    }
    return new Site(start, end, tails, words.toIntArray());
  }
}
