package org.paramine.ebmt.memory;

import java.io.IOException;
import java.util.List;

/**
 * Finds the shortest texts that hold a query's stems in a row, with any signs between them.
 * Lucene's phrase query finds the same texts, but slowly when all the words are common.
 */
final class PhraseScan {
  /** A text with other forms of the words ranks as if it were so many times as long. */
  private static final int INFLECTED = 3;

  private final long[] phrase;
  private final long[] sketch;

  PhraseScan(CodedText query) {
    phrase = query.wordCodes();
    sketch = Sketch.of(phrase);
  }

  List<Cheapest.Kept> shortest(SideFiles side, int limit) throws IOException {
    var best = new Cheapest(limit, Double.MAX_VALUE);
    SideFiles.Cursor text = side.cursor();
    while (text.next()) {
      if (text.lacks(sketch) == 0 && best.admits(text.length())) {
        best.offer(text, cost(text.codes(), text.length()));
      }
    }
    return best.inOrder();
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
