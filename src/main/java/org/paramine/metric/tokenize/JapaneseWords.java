package org.paramine.metric.tokenize;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Cuts Japanese into the words of the IPA dictionary, the one sacreBLEU uses through MeCab. */
final class JapaneseWords {
  private static final ThreadLocal<JapaneseTokenizer> TOKENIZERS =
      ThreadLocal.withInitial(
          () ->
              new JapaneseTokenizer(
                  null, /* discardPunctuation= */ false, JapaneseTokenizer.Mode.NORMAL));

  private JapaneseWords() {}

  static String space(String text) {
    StringBuilder spaced = new StringBuilder(2 * text.length());
    try (JapaneseTokenizer tokenizer = TOKENIZERS.get()) {
      CharTermAttribute word = tokenizer.getAttribute(CharTermAttribute.class);
      tokenizer.setReader(new StringReader(text));
      tokenizer.reset();
      while (tokenizer.incrementToken()) {
        spaced.append(word).append(' ');
      }
      tokenizer.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return spaced.toString();
  }
}
