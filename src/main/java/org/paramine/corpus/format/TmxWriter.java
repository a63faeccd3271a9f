package org.paramine.corpus.format;

import java.io.IOException;
import java.io.Writer;
import org.paramine.corpus.SentencePair;
import org.paramine.text.LanguagePair;

/** Writes TMX 1.4. */
public final class TmxWriter {
  private TmxWriter() {}

  public static void write(Writer out, LanguagePair languages, Iterable<SentencePair> pairs)
      throws IOException {
    Tmx.write(out, Sides.of(languages), pairs);
  }
}
