package org.paramine.system;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.align.word.Links;
import org.paramine.io.InputException;

/**
 * What a system learns from.
 *
 * @param monolingual more text in the target language, for the language models
 * @param links word links for each pair of tokenised lines, or null to learn them
 */
public record TrainingText(
    List<String> source,
    List<String> target,
    List<String> monolingual,
    @Nullable List<Links> links) {
  public TrainingText {
    if (source.size() != target.size()) {
      throw new InputException(
          "the source has %d lines and the target %d; give texts that match line by line"
              .formatted(source.size(), target.size()));
    }
  }
}
