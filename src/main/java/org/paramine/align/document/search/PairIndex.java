package org.paramine.align.document.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.SentencePair;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/** The sentence pairs of an index, by number and by the terms that they hold. Thread-safe. */
public final class PairIndex {
  /** What a search shows of a pair. */
  static final List<String> COLUMNS =
      List.of("source", "target", "source_document", "target_document");

  // These two bound the time of a query, whatever its length and however common its words are.
  private static final int MAX_QUERY_TERMS = 12;
  private static final int MAX_POSTINGS = 30_000;

  private final Directory directory;
  private final IndexSearcher searcher;
  private final LanguagePair languages;

  /** How many pairs hold a term, and the numbers of the first of them. */
  public record Holders(int count, IntArrayList first) {}

  PairIndex(Directory directory, IndexSearcher searcher, String sides) {
    this.directory = directory;
    this.searcher = searcher;
    String[] codes = sides.split(" ", 2);
    languages = new LanguagePair(new Language(codes[0]), new Language(codes[1]));
  }

  /** Where the index is, for files that belong with it. */
  public Directory directory() {
    return directory;
  }

  public LanguagePair languages() {
    return languages;
  }

  public int size() {
    return searcher.getIndexReader().maxDoc();
  }

  public SentencePair pair(int number) throws IOException {
    Document stored = searcher.storedFields().document(number);
    List<String> values = CorpusTsv.COLUMNS.stream().map(stored::get).toList();
    return new SentencePair(
        values.get(0),
        values.get(1),
        Double.parseDouble(values.get(2)),
        values.get(3),
        values.get(4),
        values.get(5));
  }

  /** What {@link #pair} reads back. */
  static List<String> values(SentencePair pair) {
    return List.of(
        pair.source(),
        pair.target(),
        Double.toString(pair.score()),
        pair.sourceDocument(),
        pair.targetDocument(),
        pair.method());
  }

  /** The holders of each key, with up to {@code limit} numbers. */
  public List<Holders> holders(Language language, List<String> keys, int limit) throws IOException {
    TermsEnum cursor = terms(language);
    List<Holders> holders = new ArrayList<>();
    PostingsEnum postings = null;
    for (String key : keys) {
      int count = cursor.seekExact(new BytesRef(key)) ? cursor.docFreq() : 0;
      var first = new IntArrayList(Math.min(count, limit));
      if (Math.min(count, limit) > 0) {
        postings = cursor.postings(postings, PostingsEnum.NONE);
        while (first.size() < Math.min(count, limit)) {
          first.add(postings.nextDoc());
        }
      }
      holders.add(new Holders(count, first));
    }
    return holders;
  }

  /** The pairs that hold the rarest of the keys, among which are all that hold every key. */
  public DocIdSetIterator holdingRarest(Language language, List<String> keys) throws IOException {
    TermsEnum cursor = terms(language);
    DocIdSetIterator rarest = DocIdSetIterator.empty();
    int fewest = Integer.MAX_VALUE;
    for (String key : keys) {
      if (!cursor.seekExact(new BytesRef(key))) {
        return DocIdSetIterator.empty();
      }
      if (cursor.docFreq() < fewest) {
        fewest = cursor.docFreq();
        rarest = cursor.postings(null, PostingsEnum.NONE);
      }
    }
    return rarest;
  }

  private TermsEnum terms(Language language) throws IOException {
    Terms terms = MultiTerms.getTerms(searcher.getIndexReader(), TermAnalyzer.field(language));
    return terms == null ? TermsEnum.EMPTY : terms.iterator();
  }

  /** The numbers of the pairs that score best by BM25 for the rarest of the keys. */
  public int[] holdingAny(Language language, List<String> keys, int limit) throws IOException {
    List<String> distinct = keys.stream().distinct().toList();
    int[] counts = holders(language, distinct, 0).stream().mapToInt(Holders::count).toArray();
    List<Integer> rarest =
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(i -> counts[i]))
            .limit(MAX_QUERY_TERMS)
            .toList();
    var query = new BooleanQuery.Builder();
    long postings = 0;
    for (int i : rarest) {
      if (postings == 0 || postings + counts[i] <= MAX_POSTINGS) {
        var term = new Term(TermAnalyzer.field(language), distinct.get(i));
        query.add(new TermQuery(term), Occur.SHOULD);
        postings += counts[i];
      }
    }
    return Stream.of(searcher.search(query.build(), limit).scoreDocs)
        .mapToInt(hit -> hit.doc)
        .toArray();
  }
}
