package org.paramine.system.method;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;
import org.paramine.text.Vocabulary;

/**
 * One language's sentences as word ids.
 *
 * @param analyses one for each sentence, if the text came with them
 */
public record Half(List<int[]> sentences, Vocabulary words, @Nullable List<Analysis> analyses) {
  public int size() {
    return sentences.size();
  }

  public List<String> tokens(int sentence) {
    return Arrays.stream(sentences.get(sentence)).mapToObj(words::word).toList();
  }

  /** The sentences with these numbers. */
  public Half select(List<Integer> numbers) {
    return new Half(
        numbers.stream().map(sentences::get).toList(),
        words,
        analyses == null ? null : numbers.stream().map(analyses::get).toList());
  }
}
