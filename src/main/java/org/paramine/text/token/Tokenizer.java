package org.paramine.text.token;

import java.util.List;
import org.paramine.text.Language;

/** Cuts a line into tokens, which hold no white space and are never escaped. Thread-safe. */
public interface Tokenizer {
  List<String> tokenize(String line);

  /**
   * The tokeniser that our systems use. It keeps URLs, paths and options whole, and marks
   * punctuation that touches its neighbour, so that {@link Detokenizer} can restore the spacing.
   */
  static Tokenizer of(Language language) {
    return new ReversibleTokenizer(language);
  }

  /** Gives the tokens of Moses's {@code tokenizer.perl -no-escape}. */
  static Tokenizer moses(Language language) {
    return new MosesTokenizer(language);
  }
}
