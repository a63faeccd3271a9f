package org.paramine.job.task;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.SentencePair;
import org.paramine.job.store.Range;
import org.paramine.mine.MiningFiles;

/**
 * Reads the lots' pairs, a lot at a time, and tells apart those that an earlier lot has too.
 *
 * @param lots the numbers of the lots that have files
 * @param finders how many tasks looked for duplicates
 */
record LotFiles(Desk desk, List<Integer> lots, int finders) {
  private static final List<String> FILES = List.of(MiningFiles.CORPUS, MiningFiles.FRAGMENTS);

  /** The pairs of the corpus or the fragments, without duplicates. */
  Iterable<SentencePair> distinct(String file) {
    return () -> pairs(file, false).iterator();
  }

  Iterable<SentencePair> duplicates(String file) {
    return () -> pairs(file, true).iterator();
  }

  private Stream<SentencePair> pairs(String file, boolean repeated) {
    return IntStream.range(0, lots.size())
        .boxed()
        .flatMap(at -> pairs(at, file, repeated).stream());
  }

  private List<SentencePair> pairs(int at, String file, boolean repeated) {
    try {
      BitSet duplicates = duplicates(at, FILES.indexOf(file));
      if (repeated && duplicates.isEmpty()) {
        return List.of();
      }
      try (BufferedReader text = desk.text(MineLot.name(lots.get(at)), file)) {
        List<String> rows = text.lines().skip(1).toList();
        return IntStream.range(0, rows.size())
            .filter(row -> duplicates.get(row) == repeated)
            .mapToObj(row -> CorpusTsv.parse(rows.get(row)).orElseThrow())
            .toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private BitSet duplicates(int at, int file) throws IOException {
    var rows = new BitSet();
    for (int finder = 0; finder < finders; finder++) {
      for (long[] row :
          desk.rows(FindDuplicates.name(finder), FindDuplicates.DUPLICATES, Range.of(at))) {
        if (row[1] == file) {
          rows.set((int) row[2]);
        }
      }
    }
    return rows;
  }
}
