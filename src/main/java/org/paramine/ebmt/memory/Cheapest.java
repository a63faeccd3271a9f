package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The pairs of least cost in a scan. The earlier wins a tie, and a repeated pair is kept once. */
final class Cheapest {
  private static final Comparator<Kept> ORDER =
      Comparator.comparingDouble(Kept::cost).thenComparingInt(Kept::number);

  private final PriorityQueue<Kept> kept = new PriorityQueue<>(ORDER.reversed());
  private final LongOpenHashSet seen = new LongOpenHashSet();
  private final int limit;
  private double ceiling;

  record Kept(int number, double cost) {}

  Cheapest(int limit, double maxCost) {
    this.limit = limit;
    this.ceiling = Math.nextUp(maxCost);
  }

  boolean admits(double cost) {
    return cost < ceiling;
  }

  /** Whether a copy of the pair was kept before. */
  boolean hasSeen(SideFiles.Cursor pair) throws IOException {
    return seen.contains(pair.pairFingerprint());
  }

  void offer(SideFiles.Cursor pair, double cost) throws IOException {
    if (admits(cost) && seen.add(pair.pairFingerprint())) {
      kept.add(new Kept(pair.number(), cost));
      if (kept.size() > limit) {
        kept.remove();
      }
      if (kept.size() == limit) {
        ceiling = kept.element().cost();
      }
    }
  }

  List<Kept> inOrder() {
    return kept.stream().sorted(ORDER).toList();
  }
}
