package org.paramine.text.token;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.paramine.text.Language;

/** Cuts a run of letters without spaces into words, losing none of them. Thread-safe. */
interface WordSegmenter {
  List<String> segment(String run);

  /** Dictionaries load on first use. */
  static WordSegmenter of(Language language) {
    return language.code().equals("ja") ? new Japanese() : WordSegmenter::byIcuDictionaries;
  }

  /** Serves Chinese, Thai, Lao, Khmer and Burmese. */
  private static List<String> byIcuDictionaries(String run) {
    BreakIterator breaks = BreakIterator.getWordInstance(ULocale.ROOT);
    breaks.setText(run);
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
      words.add(run.substring(start, end));
      start = end;
    }
    return words;
  }

  /** Kuromoji's morphemes, with none of the filters that search puts after them. */
  final class Japanese extends Analyzer implements WordSegmenter {
    @Override
    protected TokenStreamComponents createComponents(String field) {
      return new TokenStreamComponents(
          new JapaneseTokenizer(null, false, JapaneseTokenizer.Mode.SEARCH));
    }

    @Override
    public List<String> segment(String run) {
      List<String> words = new ArrayList<>();
      try (TokenStream stream = tokenStream("", run)) {
        CharTermAttribute word = stream.addAttribute(CharTermAttribute.class);
        stream.reset();
        while (stream.incrementToken()) {
          words.add(word.toString());
        }
        stream.end();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return words;
    }
  }
}
