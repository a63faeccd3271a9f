package org.paramine.smt.factor.word;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;

/**
 * One language of a trained system. Thread-safe.
 *
 * @param wasAnalysed whether the training text came with analyses, whose tags are the user's own
 */
public record FactoredLanguage(Annotator annotator, WordList words, boolean wasAnalysed) {
  /** Bundles whose factors come from where those of the training text came from. */
  public List<String> annotate(List<String> tokens, @Nullable Analysis analysis) {
    if (wasAnalysed && analysis == null) {
      return tokens.stream().map(token -> complete(Factors.SURFACE.bundle(token))).toList();
    }
    return annotator.annotate(tokens, wasAnalysed ? analysis : null);
  }

  /** Gives a bundle with a surface the commonest values for the factors that it lacks. */
  public String complete(String partial) {
    return words
        .commonest(partial)
        .orElseGet(() -> Bundle.merge(partial, annotator.guess(Factor.SURFACE.of(partial))));
  }
}
