package org.paramine.ebmt;

import java.util.List;

/**
 * Where a translation came from.
 *
 * @param fragments in the order of the translation
 * @param longestMatches for each input token, the length of the longest match that holds it
 */
public record Provenance(List<Part> fragments, List<Integer> longestMatches) {
  /**
   * The translation of input tokens {@code start} to {@code end} (exclusive).
   *
   * @param classes those by which the example matched, with {@code *} for a gap
   * @param examples the one that matched, then those that filled its open places; none for what was
   *     copied, or taken from a list or from markup
   */
  public record Part(
      int start,
      int end,
      String source,
      String target,
      List<String> classes,
      List<Quoted> examples) {}

  /** An example's tokens. */
  public record Quoted(String source, String target) {}
}
