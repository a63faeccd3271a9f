package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.paramine.align.document.search.PairIndex;
import org.paramine.align.document.search.PairIndex.Holders;

/**
 * How strongly the words of one pair go together in the whole memory. It is counted when asked for,
 * so indexing trains no model, and the rarest term is as well known as the memory allows.
 */
final class Cooccurrence {
  /** How many of the pairs that hold a word are read. */
  private static final int SAMPLE = 64;

  /** Added to each word's count, so that one chance meeting of rare words proves less. */
  private static final double DOUBT = 1;

  /** Added to the memory's size: in a memory of a few pairs every word would seem common. */
  private static final double IMAGINED_PAIRS = 5;

  private Cooccurrence() {}

  /** The phi coefficient of each source word with each target word, from -1 to 1. */
  static double[][] of(
      PairIndex index, MemorySide sources, CodedText source, MemorySide targets, CodedText target)
      throws IOException {
    List<Holders> rows = index.holders(sources.language(), source.keys(), SAMPLE);
    List<Holders> columns = index.holders(targets.language(), target.keys(), SAMPLE);
    double[][] forward = meetings(rows, targets.files(), target.wordCodes());
    double[][] backward = meetings(columns, sources.files(), source.wordCodes());
    double pairs = index.size() + IMAGINED_PAIRS;
    double[][] phi = new double[rows.size()][columns.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        double a = rows.get(i).count() + DOUBT;
        double b = columns.get(j).count() + DOUBT;
        // More of the rarer word's pairs are in its sample.
        double both = a <= b ? forward[i][j] : backward[j][i];
        phi[i][j] = (both * pairs - a * b) / Math.sqrt(a * b * (pairs - a) * (pairs - b));
      }
    }
    return phi;
  }

  /** For each word, an estimate of how many of its pairs hold each of the other side's words. */
  private static double[][] meetings(List<Holders> words, SideFiles side, long[] others)
      throws IOException {
    // Slot 0 takes the stems that are not asked for; the table is sparse to find that out fast.
    var slots = new Int2IntOpenHashMap(others.length, 0.1f);
    for (long other : others) {
      slots.putIfAbsent(CodedText.stem(other), slots.size() + 1);
    }
    SideFiles.Cursor cursor = side.cursor();
    double[][] meetings = new double[words.size()][others.length];
    for (int i = 0; i < words.size(); i++) {
      Holders word = words.get(i);
      int[] counts = count(word, cursor, slots);
      double scale = word.count() / (double) Math.max(1, word.first().size());
      Arrays.setAll(meetings[i], j -> scale * counts[slots.get(CodedText.stem(others[j]))]);
    }
    return meetings;
  }

  private static int[] count(Holders word, SideFiles.Cursor cursor, Int2IntOpenHashMap slots)
      throws IOException {
    int[] counts = new int[slots.size() + 1];
    int[] lastSeenIn = new int[counts.length];
    for (int k = 1; k <= word.first().size(); k++) {
      cursor.moveTo(word.first().getInt(k - 1));
      long[] codes = cursor.codes();
      for (int at = cursor.length() - 1; at >= 0; at--) {
        int slot = slots.get(CodedText.stem(codes[at]));
        if (lastSeenIn[slot] != k) {
          lastSeenIn[slot] = k;
          counts[slot]++;
        }
      }
    }
    return counts;
  }
}
