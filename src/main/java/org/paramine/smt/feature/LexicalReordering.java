package org.paramine.smt.feature;

import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.Orientation;
import org.paramine.smt.phrase.PhrasePair;

/**
 * How likely two neighbouring phrases each find their orientation to the other: Moses's
 * msd-bidirectional-fe model.
 */
public final class LexicalReordering implements Feature.Contextual {
  private final FeatureGroup group;

  public LexicalReordering(String name) {
    group = new FeatureGroup(name, PhrasePair.ORIENTATIONS);
  }

  @Override
  public FeatureGroup group() {
    return group;
  }

  @Override
  public long initialState() {
    return 0;
  }

  @Override
  public Feature.Prepared prepare(PhrasePair pair) {
    return new Orientations(pair);
  }

  /**
   * The state is the last phrase's length (7 bits), and its log probabilities for the three ways to
   * go on (19 bits each, in fixed point).
   */
  private static final class Orientations implements Feature.Prepared {
    private static final int LENGTH_BITS = 7;
    private static final int MAX_LENGTH = (1 << LENGTH_BITS) - 1;
    private static final int LOG_BITS = 19;
    private static final int MAX_LOG = (1 << LOG_BITS) - 1;
    private static final double LOG_UNIT = -1.0 / (1 << 15);

    private final float[] logsBefore = new float[Orientation.COUNT];
    private final long state;

    Orientations(PhrasePair pair) {
      long packed = Math.min(pair.source().size(), MAX_LENGTH);
      float[] probabilities = pair.orientations();
      if (probabilities.length > 0) {
        for (int i = 0; i < Orientation.COUNT; i++) {
          logsBefore[i] = (float) Scores.log(probabilities[i]);
          long units = Math.round(Scores.log(probabilities[Orientation.COUNT + i]) / LOG_UNIT);
          packed |= Math.max(0, Math.min(units, MAX_LOG)) << shift(i);
        }
      }
      state = packed;
    }

    private static int shift(int orientation) {
      return LENGTH_BITS + orientation * LOG_BITS;
    }

    @Override
    public void estimate(Scores scores) {
      // Left at zero, as in Moses: the orientation is not known yet.
    }

    @Override
    public long apply(long previous, Placement placement, Scores scores) {
      int previousStart = placement.previousEnd() - (int) (previous & MAX_LENGTH);
      Orientation orientation =
          placement.start() == placement.previousEnd()
              ? Orientation.MONOTONE
              : placement.end() == previousStart ? Orientation.SWAP : Orientation.DISCONTINUOUS;
      int column = orientation.before();
      scores.add(column, logsBefore[column]);
      scores.add(orientation.after(), (previous >>> shift(column) & MAX_LOG) * LOG_UNIT);
      return state;
    }
  }
}
