package org.paramine.smt.engine;

import java.util.List;

/**
 * Limits on the order in which a sentence is translated (Koehn and Haddow 2009).
 *
 * @param walls positions between tokens: all before one is translated before anything after it. A
 *     wall inside a zone orders only the words of the innermost such zone.
 * @param zones spans that are finished once they are begun; they may nest
 */
public record Constraints(List<Integer> walls, List<Zone> zones) {
  public static final Constraints NONE = new Constraints(List.of(), List.of());

  /** Tokens {@code start} to {@code end} (exclusive). */
  public record Zone(int start, int end) {
    public boolean contains(int word) {
      return start <= word && word < end;
    }
  }

  public boolean isEmpty() {
    return walls.isEmpty() && zones.isEmpty();
  }
}
