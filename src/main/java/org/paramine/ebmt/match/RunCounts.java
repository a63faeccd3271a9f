package org.paramine.ebmt.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the runs of target words that belong to a template's hits. */
final class RunCounts {
  /** So many hits settle which runs are common. */
  private static final int MAX_HITS = 50;

  /** Rarer runs would change no choice, and they are most of all. */
  private static final double MIN_SHARE = 0.05;

  private final Examples examples;
  private final Map<IntList, Count> counts = new LinkedHashMap<>();
  private int hits;
  private double votes;

  private static final class Count {
    final IntList examples = new IntArrayList(1);
    double votes;
    int lastHit;
  }

  RunCounts(Examples examples) {
    this.examples = examples;
  }

  /** Takes each stretch that has a word of the match, and none that the rest explains better. */
  void add(Hit hit, float[] leaning, double weight) {
    if (hits == MAX_HITS) {
      return;
    }
    hits++;
    double hitVotes = weight * examples.votes(hit.example());
    votes += hitVotes;
    int start = 0;
    boolean hasOwnWord = false;
    for (int j = 0; j <= leaning.length; j++) {
      if (j < leaning.length && leaning[j] >= 0) {
        hasOwnWord |= leaning[j] > 0;
        continue;
      }
      if (hasOwnWord) {
        count(
            hit.symbols(examples.corpus().target().get(hit.example()), start, j),
            hit.example(),
            hitVotes);
      }
      start = j + 1;
      hasOwnWord = false;
    }
  }

  private void count(IntList stretch, int example, double hitVotes) {
    for (int from = 0; from < stretch.size(); from++) {
      for (int to = from + 1; to <= Math.min(stretch.size(), from + TargetRun.MAX_LENGTH); to++) {
        Count count =
            counts.computeIfAbsent(
                new IntArrayList(stretch.subList(from, to)), unused -> new Count());
        if (count.lastHit != hits) {
          count.lastHit = hits;
          count.votes += hitVotes;
          Examples.note(example, count.examples);
        }
      }
    }
  }

  List<TargetRun> common() {
    List<TargetRun> runs = new ArrayList<>();
    counts.forEach(
        (symbols, count) -> {
          // One more hit is supposed that lacks it, as one example is no proof.
          float share = (float) (count.votes / (votes + 1));
          if (share >= MIN_SHARE) {
            runs.add(new TargetRun(symbols, share, count.examples));
          }
        });
    return runs;
  }
}
