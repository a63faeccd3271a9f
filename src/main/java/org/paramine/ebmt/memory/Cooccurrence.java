package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.paramine.align.document.search.PairIndex;
import org.paramine.align.document.search.PairIndex.Holders;
import org.paramine.text.Vocabulary;

/**
 * How strongly the words of one pair go together in the whole memory. It is counted when asked for,
 * so indexing trains no model, and the rarest term is as well known as the memory allows.
 */
final class Cooccurrence {
  /** How many of the pairs that hold a word are read. */
  static final int SAMPLE = 64;

  /** How many are read for all the words together, so that a paragraph takes little longer. */
  private static final int ALL_SAMPLES = 1600;

  /** Added to each word's count, so that one chance meeting of rare words proves less. */
  private static final double DOUBT = 2;

  /** Added to the memory's size: in a memory of a few pairs every word would seem common. */
  private static final double IMAGINED_PAIRS = 12;

  private Cooccurrence() {}

  /** The phi coefficient of each source word with each target word, from -1 to 1. */
  static double[][] of(
      PairIndex index, MemorySide sources, CodedText source, MemorySide targets, CodedText target)
      throws IOException {
    List<String> sourceKeys = source.keys().stream().distinct().toList();
    List<String> targetKeys = target.keys().stream().distinct().toList();
    int sample = Math.min(SAMPLE, ALL_SAMPLES / (1 + sourceKeys.size() + targetKeys.size()));
    List<Holders> rows = index.holders(sources.language(), sourceKeys, sample);
    List<Holders> columns = index.holders(targets.language(), targetKeys, sample);
    double[][] forward = meetings(rows, targets.files(), targetKeys);
    double[][] backward = meetings(columns, sources.files(), sourceKeys);
    double[][] phi = new double[rows.size()][columns.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        int a = rows.get(i).count();
        int b = columns.get(j).count();
        // More of the rarer word's pairs are in its sample.
        phi[i][j] = phi(a <= b ? forward[i][j] : backward[j][i], a, b, index.size());
      }
    }
    int[] columnOfWord = new Vocabulary().intern(target.keys());
    return Arrays.stream(new Vocabulary().intern(source.keys()))
        .mapToObj(row -> Arrays.stream(columnOfWord).mapToDouble(j -> phi[row][j]).toArray())
        .toArray(double[][]::new);
  }

  /** The phi coefficient of a whole phrase with each word of a text on the other side. */
  static double[] ofPhrase(PairIndex index, Holders phrase, MemorySide side, CodedText text)
      throws IOException {
    List<String> keys = text.keys().stream().distinct().toList();
    List<Holders> words = index.holders(side.language(), keys, 0);
    double[] both = meetings(List.of(phrase), side.files(), keys)[0];
    return Arrays.stream(new Vocabulary().intern(text.keys()))
        .mapToDouble(j -> phi(both[j], phrase.count(), words.get(j).count(), index.size()))
        .toArray();
  }

  private static double phi(double both, int first, int second, int size) {
    double a = first + DOUBT;
    double b = second + DOUBT;
    double pairs = size + IMAGINED_PAIRS;
    return (Math.min(both, second) * pairs - a * b) / Math.sqrt(a * b * (pairs - a) * (pairs - b));
  }

  /** For each word, an estimate of how many of its pairs hold each of the other side's words. */
  private static double[][] meetings(List<Holders> words, SideFiles side, List<String> others)
      throws IOException {
    // Slot 0 takes the stems that are not asked for; the table is sparse to find that out fast.
    var slots = new Int2IntOpenHashMap(others.size(), 0.1f);
    for (int j = 0; j < others.size(); j++) {
      slots.put(CodedText.stem(others.get(j)), j + 1);
    }
    SideFiles.Cursor cursor = side.cursor();
    double[][] meetings = new double[words.size()][others.size()];
    for (int i = 0; i < words.size(); i++) {
      Holders word = words.get(i);
      int[] counts = new int[others.size() + 1];
      count(word, cursor, slots, counts);
      double scale = word.count() / (double) Math.max(1, word.first().size());
      Arrays.setAll(meetings[i], j -> scale * counts[j + 1]);
    }
    return meetings;
  }

  private static void count(
      Holders word, SideFiles.Cursor cursor, Int2IntOpenHashMap slots, int[] counts)
      throws IOException {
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
  }
}
