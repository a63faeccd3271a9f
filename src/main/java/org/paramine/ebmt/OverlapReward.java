package org.paramine.ebmt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.ebmt.match.TargetRun;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.Placement;
import org.paramine.smt.feature.Scores;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/**
 * Rewards a fragment for each match that overlaps it in both languages (after Brown, Hutchinson,
 * Bennett, Carbonell and Jansen 2003): one that shares input words with it, and whose translation
 * has the same run of words. A run may begin in the fragments before, and then vouches for the
 * join. The runs within a fragment count too, so that cutting a long match in two earns nothing.
 *
 * <p>The state is the longest run that the translation ends in.
 */
record OverlapReward(String name, FragmentLattice lattice, OverlapTable table)
    implements Feature.Contextual {
  /** Share and closeness for single words, the same for longer runs, and the number of those. */
  private static final int SIZE = 5;

  private static final long STATE_MASK = -1L >>> OverlapTable.WORD_BITS;

  @Override
  public FeatureGroup group() {
    return new FeatureGroup(name, SIZE);
  }

  @Override
  public long initialState() {
    return 0;
  }

  @Override
  public Feature.Prepared prepare(PhrasePair pair) {
    return new Words(pair.target().stream().mapToInt(table::code).toArray(), lattice.of(pair));
  }

  private final class Words implements Feature.Prepared {
    private final int[] codes;
    private final @Nullable ExampleFragment fragment;

    Words(int[] codes, @Nullable ExampleFragment fragment) {
      this.codes = codes;
      this.fragment = fragment;
    }

    @Override
    public void estimate(Scores scores) {
      if (fragment != null) {
        score(0, fragment.start(), fragment.end(), scores);
      }
    }

    @Override
    public long apply(long state, Placement placement, Scores scores) {
      return score(state, placement.start(), placement.end(), scores);
    }

    private long score(long before, int start, int end, Scores scores) {
      long state = before;
      for (int code : codes) {
        long words = state << OverlapTable.WORD_BITS | code;
        state = 0;
        for (int length = 1; length <= TargetRun.MAX_LENGTH && state != words; length++) {
          long run = words & -1L >>> (Long.SIZE - length * OverlapTable.WORD_BITS);
          List<OverlapTable.Support> supports = table.near(start, run);
          if (supports.isEmpty()) {
            break;
          }
          reward(supports, length, start, end, scores);
          state = run;
        }
        state &= STATE_MASK;
      }
      return state;
    }
  }

  private static void reward(
      List<OverlapTable.Support> supports, int length, int start, int end, Scores scores) {
    double share = 0;
    double closeness = 0;
    for (int i = 0; i < supports.size(); i++) {
      OverlapTable.Support support = supports.get(i);
      if (support.overlaps(start, end)) {
        share = Math.max(share, support.share());
        closeness = Math.max(closeness, support.closeness());
      }
    }
    if (share > 0) {
      int first = length == 1 ? 0 : 2;
      scores.add(first, share);
      scores.add(first + 1, closeness);
      scores.add(4, length == 1 ? 0 : 1);
    }
  }
}
