package org.paramine.smt.feature;

import java.util.function.ToIntFunction;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/** A count by which tuning steers the number of words or phrases. Signs are as in Moses. */
public final class Penalty implements Feature.Local {
  private final FeatureGroup group;
  private final ToIntFunction<PhrasePair> count;

  private Penalty(String name, ToIntFunction<PhrasePair> count) {
    this.group = new FeatureGroup(name, 1);
    this.count = count;
  }

  public static Penalty perWord(String name) {
    return new Penalty(name, pair -> -pair.target().size());
  }

  public static Penalty perPhrase(String name) {
    return new Penalty(name, pair -> 1);
  }

  @Override
  public FeatureGroup group() {
    return group;
  }

  @Override
  public void score(PhrasePair pair, Scores scores) {
    scores.add(0, count.applyAsInt(pair));
  }
}
