package org.paramine.smt.translit;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.paramine.io.Parallel;

/** Finds which letters stand for each letter of a word, by expectation maximisation. */
final class LetterAligner {
  private static final int ROUNDS = 10;

  /** A letter may stand for this many times the usual number of letters: 3 between alphabets. */
  private static final double MOST_LETTERS = 3;

  /** Bounds the lattices where a character stands for a syllable. */
  private static final int LONGEST_PIECE = 8;

  private LetterAligner() {}

  /** The units of each folded pair; none for a pair whose target is too long for its source. */
  static List<List<Graphone>> align(List<WordPair> pairs) {
    double ratio = letters(pairs, WordPair::target) / letters(pairs, WordPair::source);
    int longest = (int) Math.min(LONGEST_PIECE, Math.ceil(MOST_LETTERS * Math.max(1, ratio)));
    List<PairLattice.Step> steps =
        IntStream.rangeClosed(0, longest).mapToObj(n -> new PairLattice.Step(1, n)).toList();
    Long2IntMap numbers = new Long2IntOpenHashMap();
    List<PairLattice> lattices =
        pairs.stream().map(pair -> new PairLattice(pair, steps, numbers)).toList();
    double[] probabilities = estimate(lattices, numbers.size());
    return Parallel.map(lattices, lattice -> lattice.best(probabilities));
  }

  private static double[] estimate(List<PairLattice> lattices, int pieces) {
    double[] probabilities = new double[pieces];
    Arrays.fill(probabilities, 1);
    for (int round = 0; round < ROUNDS; round++) {
      double[] counts = new double[pieces];
      for (PairLattice lattice : lattices) {
        lattice.count(probabilities, 0, counts);
      }
      probabilities = PairLattice.normalized(counts);
    }
    return probabilities;
  }

  private static double letters(List<WordPair> pairs, Function<WordPair, String> side) {
    return pairs.stream().map(side).mapToDouble(word -> word.codePoints().count()).sum();
  }
}
