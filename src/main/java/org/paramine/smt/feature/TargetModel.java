package org.paramine.smt.feature;

import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.paramine.lm.LanguageModel;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/** A language model of the translation's words, or of a property of each, such as its class. */
public final class TargetModel implements Feature.Contextual {
  private final FeatureGroup group;
  private final LanguageModel model;
  private final ToIntFunction<String> ids;

  /** {@code view} turns a word into the token that the model knows it by. */
  public TargetModel(String name, LanguageModel model, UnaryOperator<String> view) {
    this.group = new FeatureGroup(name, 1);
    this.model = model;
    this.ids = word -> model.id(view.apply(word));
  }

  @Override
  public FeatureGroup group() {
    return group;
  }

  @Override
  public long initialState() {
    return model.beginState();
  }

  @Override
  public Feature.Prepared prepare(PhrasePair pair) {
    return new Words(new ScoredSequence(model, pair.target(), ids));
  }

  private record Words(ScoredSequence sequence) implements Feature.Prepared {
    @Override
    public void estimate(Scores scores) {
      sequence.estimate(scores);
    }

    @Override
    public long apply(long state, Placement placement, Scores scores) {
      return sequence.apply((int) state, placement.isLast(), scores);
    }
  }
}
