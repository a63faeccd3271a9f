package org.paramine.ebmt;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paramine.smt.phrase.AlignedCorpus;

/** How like one input sentence the examples are: the share of words that they have in common. */
final class Closeness {
  private static final int NEIGHBOURS = 30;

  /** An example this close counts as one; each tenth of the words more multiplies that by e. */
  private static final double FAIRLY_CLOSE = 0.5;

  private static final double STEEPNESS = 10;

  private final AlignedCorpus corpus;
  private final IntSet words = new IntOpenHashSet();
  private final int length;
  private final Int2DoubleMap known = new Int2DoubleOpenHashMap();

  Closeness(AlignedCorpus corpus, List<String> tokens) {
    this.corpus = corpus;
    tokens.forEach(token -> words.add(corpus.sourceWords().id(token)));
    length = tokens.size();
  }

  double of(int example) {
    return known.computeIfAbsent(example, this::measure);
  }

  private double measure(int example) {
    int[] source = corpus.source().get(example);
    int shared = 0;
    for (int word : source) {
      shared += words.contains(word) ? 1 : 0;
    }
    return (double) shared / Math.max(length, source.length);
  }

  boolean isInputWord(int word) {
    return words.contains(word);
  }

  /** The closest of the examples that were measured so far, with a weight for each. */
  Map<Integer, Double> neighbours() {
    Map<Integer, Double> weights = new LinkedHashMap<>();
    known
        .keySet()
        .intStream()
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(this::of)
                .reversed()
                .thenComparing(Comparator.naturalOrder()))
        .limit(NEIGHBOURS)
        .forEach(
            example -> weights.put(example, Math.exp(STEEPNESS * (of(example) - FAIRLY_CLOSE))));
    return weights;
  }

  int closest(IntList examples) {
    int best = examples.getInt(0);
    double highest = 0;
    for (int i = 0; i < examples.size(); i++) {
      double closeness = of(examples.getInt(i));
      if (closeness > highest) {
        highest = closeness;
        best = examples.getInt(i);
      }
    }
    return best;
  }
}
