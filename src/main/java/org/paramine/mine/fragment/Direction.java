package org.paramine.mine.fragment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.paramine.lexicon.Row;

/** A sentence pair as one of its sentences sees it: where its words' translations stand. */
final class Direction {
  /** How often a translator uses one of the translations that the lexicon expects. */
  private static final double FIDELITY = 0.85;

  /** However rare a word is, a stretch on the same topic holds it with at least this chance. */
  private static final double LEAST_CHANCE = 0.01;

  /** The signal of a word whose sure translation is missing, where runs are only seeds. */
  private static final double MISSING_SIGNAL = 0.2;

  private final Words own;
  private final Words other;
  private final Row[] rows;

  /** For each word, the positions of its translations in the other sentence. */
  private final int[][] places;

  private final double[][] probabilities;
  private final double[] unexplained;

  Direction(Words own, Row[] rows, Words other) {
    this.own = own;
    this.other = other;
    this.rows = rows;
    places = new int[own.size()][];
    probabilities = new double[own.size()][];
    unexplained = new double[own.size()];
    for (int word = 0; word < own.size(); word++) {
      Row row = rows[word];
      places[word] =
          IntStream.range(0, other.size())
              .filter(at -> row.probability(other.id(at)) > 0)
              .toArray();
      probabilities[word] =
          Arrays.stream(places[word]).mapToDouble(at -> row.probability(other.id(at))).toArray();
      unexplained[word] = 1 - FIDELITY * row.known();
    }
  }

  Words words() {
    return own;
  }

  /**
   * A linked word signals +P+ and an unlinked one -P-, or {@code -unknown} if it has neither. Pairs
   * that were never linked in parallel text, such as a dictionary's, go by the lexicon.
   */
  Signal signal(Associations associations, boolean plain) {
    double[] values = new double[own.size()];
    int[] links = new int[own.size()];
    for (int word = 0; word < own.size(); word++) {
      double strongest = 0;
      double repulsion = 0;
      links[word] = Signal.UNLINKED;
      for (int at = 0; at < other.size(); at++) {
        double association = associations.of(own.id(word), other.id(at));
        double value = association != 0 ? association : rows[word].probability(other.id(at));
        if (value > strongest) {
          strongest = value;
          links[word] = at;
        } else if (value < 0 && (repulsion == 0 || value > repulsion)) {
          repulsion = value;
        }
      }
      double unknown = plain ? -1 : -MISSING_SIGNAL * rows[word].known();
      values[word] = strongest > 0 ? strongest : repulsion < 0 && plain ? repulsion : unknown;
    }
    return new Signal(values, links);
  }

  /**
   * Running sums over a window of this sentence, from 0: each word adds the log-likelihood ratio of
   * its being translated in a span of the other sentence.
   */
  double[] evidence(Span window, Span span) {
    double[] sums = new double[window.size() + 1];
    for (int word = window.start(); word < window.end(); word++) {
      double ratio = unexplained[word];
      for (int link = 0; link < places[word].length; link++) {
        int at = places[word][link];
        if (span.contains(at)) {
          ratio +=
              FIDELITY
                  * probabilities[word][link]
                  / (span.size() * other.frequency(at) + LEAST_CHANCE);
        }
      }
      sums[word - window.start() + 1] = sums[word - window.start()] + Math.log(ratio);
    }
    return sums;
  }
}
