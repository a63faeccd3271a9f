package org.paramine.system.method;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paramine.io.Parallel;
import org.paramine.text.Language;
import org.paramine.text.Vocabulary;
import org.paramine.text.token.Preparation;

/** How one language of a system is read and written. Thread-safe. */
public record TextSide(Preparation preparation) {
  /** Lines that are held as strings of tokens at a time. */
  private static final int BATCH_LINES = 20_000;

  public static TextSide learn(Language language, List<String> segments, boolean tokenized) {
    return new TextSide(
        tokenized ? Preparation.tokenized() : Preparation.learn(language, segments));
  }

  public static TextSide read(Path directory) throws IOException {
    return new TextSide(Preparation.read(directory));
  }

  public void write(Path directory) throws IOException {
    preparation.write(directory);
  }

  /** A training text as word ids. */
  public Half prepare(List<String> segments) {
    Vocabulary words = new Vocabulary();
    List<int[]> sentences = new ArrayList<>(segments.size());
    for (int start = 0; start < segments.size(); start += BATCH_LINES) {
      List<String> batch = segments.subList(start, Math.min(segments.size(), start + BATCH_LINES));
      for (List<String> tokens : Parallel.map(batch, preparation::prepare)) {
        sentences.add(words.intern(tokens));
      }
    }
    return new Half(sentences, words, null);
  }
}
