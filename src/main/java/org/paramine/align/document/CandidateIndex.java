package org.paramine.align.document;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermStates;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.similarities.ClassicSimilarity;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.paramine.align.document.page.Page;

/** A Lucene TF-IDF index of one side's pages, which the other side's pages query. Thread-safe. */
final class CandidateIndex implements Closeable {

  private static final String TERMS = "terms";
  private static final String DAY = "day";
  private static final int QUERY_TERMS = 24;

  /** A page of this side, by its position there, and Lucene's score for it. */
  record Hit(int page, double score) {}

  private final Directory directory;
  private final DirectoryReader reader;
  private final IndexSearcher searcher;

  /** A query for each indexed term. It keeps the term's place in the index, saving a look-up. */
  private final Int2ObjectMap<Query> termQueries = new Int2ObjectOpenHashMap<>();

  /** Replaces whatever index the folder holds. */
  CandidateIndex(Path folder, List<Page> pages, List<TermVector> bags) throws IOException {
    directory = FSDirectory.open(folder);
    write(pages, bags);
    reader = DirectoryReader.open(directory);
    searcher = new IndexSearcher(reader);
    searcher.setSimilarity(new ClassicSimilarity());
    searcher.setQueryCache(null);
    for (TermVector bag : bags) {
      for (int i = 0; i < bag.size(); i++) {
        if (!termQueries.containsKey(bag.term(i))) {
          var term = new Term(TERMS, spell(bag.term(i)));
          termQueries.put(bag.term(i), new TermQuery(term, TermStates.build(searcher, term, true)));
        }
      }
    }
  }

  private void write(List<Page> pages, List<TermVector> bags) throws IOException {
    var type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    // This merge policy keeps the order of pages, so Lucene's numbers for them are ours.
    var config =
        new IndexWriterConfig()
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
            .setMergePolicy(new LogDocMergePolicy())
            .setSimilarity(new ClassicSimilarity());
    try (var writer = new IndexWriter(directory, config)) {
      for (int page = 0; page < pages.size(); page++) {
        TermVector bag = bags.get(page);
        List<Field> fields = new ArrayList<>(List.of(new Field(TERMS, new BagTokens(bag), type)));
        LocalDate date = pages.get(page).document().date();
        if (date != null) {
          fields.add(new LongPoint(DAY, date.toEpochDay()));
        }
        writer.addDocument(fields);
      }
    }
  }

  /** The pages that best answer the vector's heaviest terms. */
  List<Hit> search(TermVector vector, int count) {
    return search(query(vector), count);
  }

  /** The same among the pages dated within some days of a date. */
  List<Hit> searchAround(TermVector vector, LocalDate date, long days, int count) {
    long day = date.toEpochDay();
    return search(
        new BooleanQuery.Builder()
            .add(query(vector), Occur.MUST)
            .add(LongPoint.newRangeQuery(DAY, day - days, day + days), Occur.FILTER)
            .build(),
        count);
  }

  private List<Hit> search(Query query, int count) {
    // With dozens of rare terms, scoring every match is quicker than working out which to skip.
    var everyMatch = new TopScoreDocCollectorManager(count, null, Integer.MAX_VALUE, false);
    try {
      return Arrays.stream(searcher.search(query, everyMatch).scoreDocs)
          .map(hit -> new Hit(hit.doc, hit.score))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Query query(TermVector vector) {
    var query = new BooleanQuery.Builder();
    Arrays.stream(vector.positionsByWeight())
        .filter(at -> termQueries.containsKey(vector.term(at)))
        .limit(QUERY_TERMS)
        .mapToObj(at -> new BoostQuery(termQueries.get(vector.term(at)), vector.weight(at)))
        .forEach(clause -> query.add(clause, Occur.SHOULD));
    return query.build();
  }

  private static String spell(int term) {
    return Integer.toString(term, Character.MAX_RADIX);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }

  /** Hands Lucene each term of a bag once, with its count. */
  private static final class BagTokens extends TokenStream {
    private final CharTermAttribute text = addAttribute(CharTermAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private final TermVector bag;
    private int next;

    BagTokens(TermVector bag) {
      this.bag = bag;
    }

    @Override
    public boolean incrementToken() {
      if (next == bag.size()) {
        return false;
      }
      clearAttributes();
      text.append(spell(bag.term(next)));
      frequency.setTermFrequency(Math.max(1, Math.round(bag.weight(next++))));
      return true;
    }
  }
}
