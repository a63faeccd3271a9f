package org.paramine.align.document.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.paramine.text.Language;

/**
 * Makes a Lucene query of plain words in an unknown language. They are read as each language of the
 * index in turn, and translated where the lexicon can; a hit scores by its best reading.
 */
final class PlainQuery {

  /** A dictionary's words in a script without spaces have up to this many characters. */
  private static final int MAX_JOINED = 4;

  private final IndexSearcher searcher;
  private final TermAnalyzer analyzer;
  private final List<Language> indexed;

  PlainQuery(IndexSearcher searcher, TermAnalyzer analyzer, List<Language> indexed) {
    this.searcher = searcher;
    this.analyzer = analyzer;
    this.indexed = indexed;
  }

  /** The query for the text, over the fields of the wanted languages. */
  Query of(String text, List<Language> wanted) throws IOException {
    List<Query> readings = new ArrayList<>();
    for (Language language : indexed) {
      List<String> keys = analyzer.keys(text, language);
      if (wanted.contains(language)) {
        readings.add(literal(keys, language));
      }
      readings.add(translated(keys, language, wanted));
    }
    return new DisjunctionMaxQuery(readings, 0);
  }

  /** Any of the words will do, but all of them in a row come first. */
  private static Query literal(List<String> keys, Language language) {
    String field = TermAnalyzer.field(language);
    var query = new BooleanQuery.Builder();
    keys.forEach(key -> query.add(new TermQuery(new Term(field, key)), Occur.SHOULD));
    if (keys.size() > 1) {
      query.add(new PhraseQuery(field, keys.toArray(String[]::new)), Occur.SHOULD);
    }
    return query.build();
  }

  private Query translated(List<String> keys, Language language, List<Language> wanted)
      throws IOException {
    var query = new BooleanQuery.Builder();
    int longest = language.isWrittenWithoutSpaces() ? MAX_JOINED : 1;
    for (int start = 0; start < keys.size(); start++) {
      for (int end = start + 1; end <= Math.min(keys.size(), start + longest); end++) {
        String headword = Fields.headword(language, String.join("", keys.subList(start, end)));
        var lookUp = new TermQuery(new Term(Fields.HEADWORD, headword));
        for (ScoreDoc entry : searcher.search(lookUp, 1).scoreDocs) {
          query.add(anyOf(searcher.storedFields().document(entry.doc), wanted), Occur.SHOULD);
        }
      }
    }
    return query.build();
  }

  private Query anyOf(Document entry, List<Language> wanted) {
    var language = new Language(entry.get(Fields.TRANSLATION_LANGUAGE));
    List<Query> choices = new ArrayList<>();
    if (wanted.contains(language)) {
      String[] keys = entry.getValues(Fields.TRANSLATION);
      IndexableField[] probabilities = entry.getFields(Fields.PROBABILITY);
      for (int i = 0; i < keys.length; i++) {
        // The root lets a word with several good translations still count for nearly one word.
        float boost = (float) Math.sqrt(probabilities[i].numericValue().doubleValue());
        choices.add(new BoostQuery(word(keys[i], language), boost));
      }
    }
    return new DisjunctionMaxQuery(choices, 0);
  }

  private Query word(String key, Language language) {
    List<String> parts =
        language.isWrittenWithoutSpaces() ? analyzer.keys(key, language) : List.of();
    String field = TermAnalyzer.field(language);
    return parts.size() > 1
        ? new PhraseQuery(field, parts.toArray(String[]::new))
        : new TermQuery(new Term(field, key));
  }
}
