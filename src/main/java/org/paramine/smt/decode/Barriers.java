package org.paramine.smt.decode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.engine.Constraints;
import org.paramine.smt.engine.Constraints.Zone;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.feature.Coverage;
import org.paramine.smt.feature.Placement;

/**
 * Holds the search to a sentence's {@link Constraints}. A phrase counts as its words from left to
 * right, so it may span a wall or a zone's edge. Whatever is allowed can be completed: the first
 * open word of the innermost zone that was begun may always follow.
 */
final class Barriers {
  private static final Comparator<Zone> OUTER_FIRST =
      Comparator.comparingInt(Zone::start).thenComparingInt(zone -> -zone.end());

  /** A zone, or the whole sentence, which alone has nothing outside. */
  private record Scope(Zone zone, @Nullable Scope outer) {}

  private final int distortionLimit;
  private final boolean isFree;
  private final BitSet walls = new BitSet();

  /** For each word. */
  private final Scope[] innermost;

  Barriers(Sentence sentence, int distortionLimit) {
    this.distortionLimit = distortionLimit;
    Constraints constraints = sentence.constraints();
    isFree = constraints.isEmpty();
    constraints.walls().forEach(walls::set);
    innermost = new Scope[sentence.tokens().size()];
    Arrays.fill(innermost, new Scope(new Zone(0, innermost.length), null));
    BitSet uncut = insideForcedSpans(sentence.given());
    for (Zone zone : constraints.zones().stream().sorted(OUTER_FIRST).toList()) {
      // A zone that crosses another, or cuts a forced translation, might leave no way on.
      if (zone.start() < zone.end()
          && zone.end() <= innermost[zone.start()].zone.end()
          && !uncut.get(zone.start())
          && !uncut.get(zone.end())) {
        Arrays.fill(innermost, zone.start(), zone.end(), new Scope(zone, innermost[zone.start()]));
      }
    }
  }

  private static BitSet insideForcedSpans(List<Sentence.Given> givens) {
    BitSet inside = new BitSet();
    for (Sentence.Given given : givens) {
      if (given.isForced()) {
        inside.set(given.start() + 1, given.end());
      }
    }
    return inside;
  }

  boolean allow(Placement at) {
    if (isFree) {
      return true;
    }
    Coverage after = at.before().plus(at.start(), at.end());
    return (at.previousEnd() == 0 || mayStep(at.previousEnd() - 1, at.start(), at.before()))
        && mayStep(at.start(), at.end() - 1, after)
        && keepsToWalls(at, after)
        && canFinishZones(at.end() - 1, after);
  }

  /** Whether every zone is done that a step from one word to another leaves. */
  private boolean mayStep(int from, int to, Coverage done) {
    for (Scope left = innermost[from]; left != null && !left.zone.contains(to); left = left.outer) {
      if (!coversAll(done, left.zone.start(), left.zone.end())) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsToWalls(Placement at, Coverage after) {
    for (int wall = after.firstGap() + 1; wall < at.end(); wall++) {
      if (walls.get(wall)) {
        Scope scope = innermost[wall];
        while (scope.zone.start() == wall && scope.outer != null) {
          scope = scope.outer;
        }
        if (at.start() < scope.zone.end() && !coversAll(after, scope.zone.start(), wall)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A zone beyond a gap must end near enough for the search to come back. */
  private boolean canFinishZones(int word, Coverage after) {
    int gap = after.firstGap();
    for (Scope open = innermost[word]; open != null; open = open.outer) {
      if (open.zone.start() > gap && open.zone.end() - gap > distortionLimit) {
        return false;
      }
    }
    return true;
  }

  private static boolean coversAll(Coverage coverage, int start, int end) {
    for (int word = Math.max(start, coverage.firstGap()); word < end; word++) {
      if (!coverage.covers(word)) {
        return false;
      }
    }
    return true;
  }
}
