package org.paramine.syntax.chunk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;
import org.paramine.syntax.tag.Tagger;
import org.paramine.text.Language;

/** Tags a tokenised sentence and cuts it into chunks. Thread-safe, and slow to open: keep it. */
public interface Chunker {
  ChunkedSentence chunk(List<String> tokens);

  /** Whether the language can be chunked without a trained model. */
  static boolean isBuiltIn(Language language) {
    return language.equals(Language.ENGLISH);
  }

  /** The trained chunker in the folder {@code model}, or else the language's built-in one. */
  static Chunker open(Language language, @Nullable Path model) throws IOException {
    if (model != null) {
      return CrfChunker.read(model);
    }
    return new EnglishChunker(Tagger.of(language).orElseThrow(() -> missing(language)));
  }

  private static InputException missing(Language language) {
    return new InputException(
        "there is no built-in chunker for "
            + language.name()
            + "; make one with 'paramine chunk train' and name it with --chunker");
  }
}
