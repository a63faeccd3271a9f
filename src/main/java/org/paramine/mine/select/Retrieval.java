package org.paramine.mine.select;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.paramine.io.Parallel;
import org.paramine.lexicon.Lexicon;
import org.paramine.lexicon.Translations;

/** Finds the cells of a pool that are worth measuring, each time the lexicon has changed. */
final class Retrieval {
  /** Up to this many cells a segment, measuring them all is cheaper than an index. */
  private static final int MAX_EXHAUSTIVE = 100;

  private static final int HITS_PER_QUERY = 12;
  private static final int QUERIES_PER_TASK = 1000;

  private Retrieval() {}

  static Function<Lexicon, Cells> in(Pool pool, Lexicon vocabularies) {
    if (Math.min(pool.source().size(), pool.target().size()) <= MAX_EXHAUSTIVE) {
      return lexicon -> Cells.all(pool);
    }
    SentenceIndex sources = new SentenceIndex(pool.source(), vocabularies.source().size());
    SentenceIndex targets = new SentenceIndex(pool.target(), vocabularies.target().size());
    return lexicon -> {
      int[][] forward = search(targets, pool.source(), lexicon.forward());
      int[][] backward = search(sources, pool.target(), lexicon.backward());
      LongStream.Builder cells = LongStream.builder();
      for (int source = 0; source < forward.length; source++) {
        for (int target : forward[source]) {
          cells.add(Cells.at(source, target));
        }
      }
      for (int target = 0; target < backward.length; target++) {
        for (int source : backward[target]) {
          cells.add(Cells.at(source, target));
        }
      }
      return new Cells(pool, cells.build());
    };
  }

  private static int[][] search(
      SentenceIndex index, List<Segment> queries, Translations translations) {
    int[][] hits = new int[queries.size()][];
    int tasks = 1 + queries.size() / QUERIES_PER_TASK;
    Parallel.forEach(
        tasks,
        task -> {
          try {
            SentenceIndex.Searcher searcher = index.new Searcher();
            for (int at = task; at < hits.length; at += tasks) {
              Segment query = queries.get(at);
              hits[at] = searcher.search(query, query.rows(translations), HITS_PER_QUERY);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return hits;
  }
}
