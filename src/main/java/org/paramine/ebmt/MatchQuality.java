package org.paramine.ebmt;

import java.util.Collections;
import org.paramine.ebmt.match.Template;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.Scores;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/**
 * How a fragment was matched: how close its example is to the input (for each word that it covers),
 * and whether it took a gap or classes.
 */
record MatchQuality(FragmentLattice lattice) implements Feature.Local {
  static final FeatureGroup GROUP = new FeatureGroup("MatchQuality0", 3);

  @Override
  public FeatureGroup group() {
    return GROUP;
  }

  @Override
  public void score(PhrasePair pair, Scores scores) {
    ExampleFragment fragment = lattice.of(pair);
    if (fragment != null && !fragment.examples().isEmpty()) {
      int gaps = Collections.frequency(fragment.classes(), Template.ANY_WORD);
      scores.add(0, fragment.closeness() * pair.source().size());
      scores.add(1, -gaps);
      scores.add(2, gaps - fragment.classes().size());
    }
  }
}
