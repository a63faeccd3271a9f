package org.paramine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentence as the user's own tools analysed it. */
public record Analysis(List<Word> words, @Nullable Tree tree) {
  public List<String> tokens() {
    return words.stream().map(Word::form).toList();
  }
}
