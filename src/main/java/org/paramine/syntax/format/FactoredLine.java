package org.paramine.syntax.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Word;
import org.paramine.text.Spaces;
import org.paramine.text.token.MosesEscapes;

/** Moses's factored text: {@code form|tag}, or {@code form|lemma|tag} and then a relation. */
final class FactoredLine {
  /** Factors beyond the fourth stay joined to it. */
  private static final int MAX_FACTORS = 4;

  /** With fewer, a line may well be text, such as {@code yes|no on|off}. */
  private static final int TELLING_BARS = 3;

  private FactoredLine() {}

  static Analysis parse(String line) {
    List<String> tokens = Spaces.split(line);
    List<Word> words = new ArrayList<>();
    for (String token : tokens) {
      if (factorCount(token) < 2 || factorCount(token) != factorCount(tokens.get(0))) {
        throw new Malformed(
            0,
            "word %d has a factor that is missing, empty or extra; give every word the same factors, and write a bar in the text as &#124;"
                .formatted(words.size() + 1));
      }
      words.add(word(token.split("\\|", MAX_FACTORS)));
    }
    return new Analysis(words, null);
  }

  /** Whether most lines have the same factors on every word. */
  static boolean isNotationOf(List<String> lines) {
    List<List<String>> sentences =
        lines.stream().map(Spaces::split).filter(tokens -> !tokens.isEmpty()).toList();
    return sentences.stream()
        .filter(FactoredLine::isTelling)
        .map(FactoredLine::factorsOfEach)
        .distinct()
        .anyMatch(
            factors ->
                2 * sentences.stream().filter(other -> factorsOfEach(other) == factors).count()
                    > sentences.size());
  }

  /** Whether a line can hardly be text. */
  static boolean isTelling(List<String> tokens) {
    return tokens.size() > 1 && tokens.size() * (factorsOfEach(tokens) - 1) >= TELLING_BARS;
  }

  /** How many factors each word of the line has; 0 if they differ. */
  static int factorsOfEach(List<String> tokens) {
    int factors = factorCount(tokens.get(0));
    return tokens.stream().allMatch(token -> factorCount(token) == factors) ? factors : 0;
  }

  /** 0 if one is empty. */
  private static int factorCount(String token) {
    String[] factors = token.split("\\|", -1);
    return Arrays.asList(factors).contains("") ? 0 : factors.length;
  }

  private static Word word(String[] factors) {
    String form = MosesEscapes.unescape(factors[0]);
    return factors.length == 2
        ? new Word(form, null, factor(factors, 1), null, Word.NO_HEAD)
        : new Word(form, factor(factors, 1), factor(factors, 2), factor(factors, 3), Word.NO_HEAD);
  }

  private static @Nullable String factor(String[] factors, int index) {
    return index < factors.length ? MosesEscapes.unescape(factors[index]) : null;
  }
}
