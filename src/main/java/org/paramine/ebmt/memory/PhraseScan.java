package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.paramine.align.document.search.PairIndex;

/**
 * Finds the shortest texts that hold a query's stems in a row, with any signs between them.
 * Lucene's phrase query finds the same texts, but slowly when all the words are common.
 */
final class PhraseScan {
  /** A text with other forms of the words ranks as if it were so many times as long. */
  private static final int INFLECTED = 3;

  /** If one pair in so many is a candidate, reading all sketches beats picking theirs out. */
  private static final int DENSE = 6;

  private final long[] phrase;
  private final long[] sketch;
  private final IntArrayList sample = new IntArrayList();

  // How many texts the sketch let through, and how many of them it took to fill the sample.
  private long likely;
  private long sampled;

  PhraseScan(CodedText query) {
    phrase = query.wordCodes();
    sketch = Sketch.of(phrase);
  }

  /** Looks at the candidates in turn. A scan is made once. */
  List<Cheapest.Kept> shortest(SideFiles side, DocIdSetIterator candidates, int limit)
      throws IOException {
    var best = new Cheapest(limit, Double.MAX_VALUE);
    SideFiles.Cursor text = side.cursor();
    boolean areDense = candidates.cost() > side.size() / DENSE;
    while (candidates.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (areDense) {
        text.stepTo(candidates.docID());
      } else {
        text.moveTo(candidates.docID());
      }
      if (!text.mayHold(sketch)) {
        continue;
      }
      likely++;
      boolean samples = sample.size() < Cooccurrence.SAMPLE;
      if (samples || best.admits(text.length())) {
        double cost = cost(text.codes(), text.length());
        best.offer(text, cost);
        sampled += samples ? 1 : 0;
        if (samples && Double.isFinite(cost)) {
          sample.add(text.number());
        }
      }
    }
    return best.inOrder();
  }

  /** The first pairs that the scan found, and an estimate of how many there are. */
  PairIndex.Holders holders() {
    return new PairIndex.Holders((int) (likely * sample.size() / Math.max(1, sampled)), sample);
  }

  private double cost(long[] codes, int length) {
    double cost = Double.POSITIVE_INFINITY;
    int first = CodedText.stem(phrase[0]);
    for (int start = 0; start + phrase.length <= length; start++) {
      if (CodedText.stem(codes[start]) == first) {
        cost = Math.min(cost, costAt(start, codes, length));
      }
    }
    return cost;
  }

  private double costAt(int start, long[] codes, int length) {
    boolean sameForms = true;
    int found = 0;
    for (int i = start; i < length && found < phrase.length; i++) {
      int stem = CodedText.stem(codes[i]);
      if (stem == CodedText.stem(phrase[found])) {
        sameForms &= codes[i] == phrase[found++];
      } else if (stem != 0) {
        break;
      }
    }
    return found < phrase.length ? Double.POSITIVE_INFINITY : length * (sameForms ? 1 : INFLECTED);
  }
}
