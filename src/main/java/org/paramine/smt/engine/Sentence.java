package org.paramine.smt.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;

/**
 * Tokens to translate, and the translations that the user gave for some of them.
 *
 * @param analysis of the same tokens, if they came with one
 */
public record Sentence(
    List<String> tokens, List<Given> given, @Nullable Analysis analysis, Constraints constraints) {
  public Sentence(List<String> tokens, List<Given> given, @Nullable Analysis analysis) {
    this(tokens, given, analysis, Constraints.NONE);
  }

  public Sentence(List<String> tokens, List<Given> given) {
    this(tokens, given, null);
  }

  /**
   * A translation of tokens {@code start} to {@code end} (exclusive).
   *
   * @param isForced whether the phrase table is barred from those tokens
   */
  public record Given(
      int start, int end, List<String> translation, double probability, boolean isForced) {}

  public Sentence with(Constraints other) {
    return new Sentence(tokens, given, analysis, other);
  }

  public static Sentence of(List<String> tokens) {
    return new Sentence(tokens, List.of());
  }
}
