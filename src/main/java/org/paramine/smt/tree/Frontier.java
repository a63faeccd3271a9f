package org.paramine.smt.tree;

import java.util.Arrays;
import org.paramine.align.word.Links;

/**
 * The nodes of a forest that are translated in one piece: the frontier of Galley, Hopkins, Knight
 * and Marcu (2004), at which rules begin and end.
 */
final class Frontier {
  private static final int NOWHERE = -1;

  /** By start and length less one. */
  private final int[][] places;

  /** Only nodes of up to {@code longest} words are found. */
  Frontier(Forest forest, Links links, int longest) {
    places = new int[forest.length()][longest];
    for (int start = 0; start < places.length; start++) {
      Arrays.fill(places[start], NOWHERE);
      for (int end = start + 1; end <= Math.min(places.length, start + longest); end++) {
        if (forest.isNode(start, end)) {
          places[start][end - start - 1] = place(links, start, end);
        }
      }
    }
  }

  boolean has(int start, int end) {
    return place(start, end) != NOWHERE;
  }

  /** Where a node's translation begins. */
  int place(int start, int end) {
    return places[start][end - start - 1];
  }

  private static int place(Links links, int start, int end) {
    int first = Integer.MAX_VALUE;
    int last = NOWHERE;
    for (int k = 0; k < links.size(); k++) {
      if (start <= links.source(k) && links.source(k) < end) {
        first = Math.min(first, links.target(k));
        last = Math.max(last, links.target(k));
      }
    }
    for (int k = 0; k < links.size(); k++) {
      boolean isOutside = links.source(k) < start || end <= links.source(k);
      if (isOutside && first <= links.target(k) && links.target(k) <= last) {
        return NOWHERE;
      }
    }
    return last == NOWHERE ? NOWHERE : first;
  }
}
