package org.paramine.ebmt;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import org.paramine.smt.phrase.AlignedCorpus;

/** How like one input sentence the examples are: the share of words that they have in common. */
final class Closeness {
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
