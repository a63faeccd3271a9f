package org.paramine.ebmt;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
   * @param example null for a word that was copied, or taken from a list or the input's markup
   */
  public record Part(
      int start,
      int end,
      String source,
      String target,
      List<String> classes,
      @Nullable Quoted example) {}

  /** An example's tokens. */
  public record Quoted(String source, String target) {}
}
