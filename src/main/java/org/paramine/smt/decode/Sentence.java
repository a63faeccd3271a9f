package org.paramine.smt.decode;

import java.util.List;

/** Tokens to translate, and the translations that the user gave for some of them. */
public record Sentence(List<String> tokens, List<Given> given) {
  /**
   * A translation of tokens {@code start} to {@code end} (exclusive).
   *
   * @param isForced whether the phrase table is barred from those tokens
   */
  public record Given(
      int start, int end, List<String> translation, double probability, boolean isForced) {}

  public static Sentence of(List<String> tokens) {
    return new Sentence(tokens, List.of());
  }
}
