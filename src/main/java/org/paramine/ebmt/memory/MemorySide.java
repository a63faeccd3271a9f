package org.paramine.ebmt.memory;

import java.io.IOException;
import org.paramine.align.document.search.PairIndex;
import org.paramine.align.document.search.PairTerms;
import org.paramine.corpus.SentencePair;
import org.paramine.text.Language;

/** What a memory has of one of its languages. */
record MemorySide(Language language, boolean isSource, PairTerms terms, SideFiles files) {
  static MemorySide open(PairIndex index, Language language) throws IOException {
    return new MemorySide(
        language,
        language.equals(index.languages().source()),
        new PairTerms(language),
        new SideFiles(index.directory(), language, index.size()));
  }

  CodedText code(String text) {
    return CodedText.of(text, terms);
  }

  CodedText textOf(SentencePair pair) {
    return code(isSource ? pair.source() : pair.target());
  }

  /** The pair with this side as its source. */
  SentencePair first(SentencePair pair) {
    return isSource
        ? pair
        : new SentencePair(
            /* source= */ pair.target(),
            /* target= */ pair.source(),
            pair.score(),
            /* sourceDocument= */ pair.targetDocument(),
            /* targetDocument= */ pair.sourceDocument(),
            pair.method());
  }
}
