package org.paramine.mine.select;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;
import org.paramine.lexicon.Row;

/** A Lucene index of one side's segments, searched with the other side's translations. */
final class SentenceIndex {
  private static final String FIELD = "term";

  /**
   * A query reads this many postings at most, the most telling first. So the time of a search does
   * not grow with the collection.
   */
  private static final int POSTINGS_PER_QUERY = 6000;

  /** An indexed term: where its postings are, and how many. */
  private record Entry(BytesRef bytes, TermState state, int postings) {}

  private final List<Segment> segments;
  private final Terms terms;
  private final @Nullable Entry[] entries;

  /** The index lives on the heap and holds nothing that needs closing. */
  SentenceIndex(List<Segment> segments, int vocabularySize) {
    this.segments = segments;
    this.entries = new Entry[vocabularySize];
    try {
      terms = Terms.getTerms(DirectoryReader.open(write(segments)).leaves().get(0).reader(), FIELD);
      TermsEnum all = terms.iterator();
      for (BytesRef term = all.next(); term != null; term = all.next()) {
        entries[Integer.parseInt(term.utf8ToString())] =
            new Entry(BytesRef.deepCopyOf(term), all.termState(), all.docFreq());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Directory write(List<Segment> segments) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    // This policy merges neighbours only, so a document's number stays its segment's.
    IndexWriterConfig config = new IndexWriterConfig().setMergePolicy(new LogDocMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (Segment segment : segments) {
        writer.addDocument(
            IntStream.of(segment.terms())
                .mapToObj(term -> new StringField(FIELD, Integer.toString(term), Field.Store.NO))
                .toList());
      }
      writer.forceMerge(1);
    }
    return directory;
  }

  /** One thread's cursors and score sheet. */
  final class Searcher {
    private record Clause(Entry entry, float weight) {}

    private final TermsEnum cursor;
    private final float[] scores = new float[segments.size()];
    private final int[] touched = new int[segments.size()];
    private int touchedCount;
    private @Nullable PostingsEnum postings;

    Searcher() throws IOException {
      cursor = terms.iterator();
    }

    /** The segments most like a query with these translations and, if translated, this norm. */
    int[] search(Segment query, Row[] rows, int count) throws IOException {
      int budget = POSTINGS_PER_QUERY;
      for (Clause clause : clauses(query, rows)) {
        if (clause.entry().postings() <= budget) {
          budget -= clause.entry().postings();
          accumulate(clause);
        }
      }
      LongHeap best = new LongHeap(count);
      for (int at = 0; at < touchedCount; at++) {
        int hit = touched[at];
        // Like a cosine, but a segment gains nothing by being shorter than the query.
        float score = (float) (scores[hit] / Math.max(query.norm(), segments.get(hit).norm()));
        best.insertWithOverflow((long) Float.floatToIntBits(score) << Integer.SIZE | hit);
        scores[hit] = 0;
      }
      touchedCount = 0;
      return IntStream.rangeClosed(1, best.size()).map(at -> (int) best.get(at)).toArray();
    }

    private List<Clause> clauses(Segment query, Row[] rows) {
      Int2DoubleOpenHashMap weights = new Int2DoubleOpenHashMap();
      for (int word = 0; word < rows.length; word++) {
        Row row = rows[word];
        for (int rank = 0; rank < row.translations().length; rank++) {
          double weight = Math.sqrt(row.probabilities()[rank]) * query.rarity(word);
          weights.mergeDouble(row.translations()[rank], weight, Math::max);
        }
      }
      List<Clause> clauses = new ArrayList<>();
      for (int term : weights.keySet().toIntArray()) {
        Entry entry = entries[term];
        if (entry != null) {
          double rarity = Segment.rarityOfShare((double) entry.postings() / segments.size());
          clauses.add(new Clause(entry, (float) (weights.get(term) * rarity)));
        }
      }
      clauses.sort(Comparator.comparingDouble(c -> c.entry().postings() / c.weight()));
      return clauses;
    }

    private void accumulate(Clause clause) throws IOException {
      cursor.seekExact(clause.entry().bytes(), clause.entry().state());
      PostingsEnum hits = cursor.postings(postings, PostingsEnum.NONE);
      postings = hits;
      for (int hit = hits.nextDoc(); hit != PostingsEnum.NO_MORE_DOCS; hit = hits.nextDoc()) {
        if (scores[hit] == 0) {
          touched[touchedCount++] = hit;
        }
        scores[hit] += clause.weight() + Float.MIN_NORMAL;
      }
    }
  }
}
