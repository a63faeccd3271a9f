package org.paramine.smt.feature;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.paramine.lm.LanguageModel;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.PhrasePair;

/** A language model of the translation's words, or of a property of each, such as its class. */
public final class TargetModel implements Feature.Contextual {
  private final FeatureGroup group;
  private final LanguageModel model;
  private final Function<PhrasePair, List<String>> tokens;
  private final ToIntFunction<String> ids;

  /** {@code view} turns a word into the token that the model knows it by. */
  public TargetModel(String name, LanguageModel model, UnaryOperator<String> view) {
    this(name, model, PhrasePair::target, view);
  }

  private TargetModel(
      String name,
      LanguageModel model,
      Function<PhrasePair, List<String>> tokens,
      UnaryOperator<String> view) {
    this.tokens = tokens;
    this.group = new FeatureGroup(name, 1);
    this.model = model;
    this.ids = word -> model.id(view.apply(word));
  }

  /** A model of tokens that depend on the whole pair: one for each of its target words. */
  public static TargetModel ofPairs(
      String name, LanguageModel model, Function<PhrasePair, List<String>> tokens) {
    return new TargetModel(name, model, tokens, UnaryOperator.identity());
  }

  public LanguageModel model() {
    return model;
  }

  /** The model's id for each target word. */
  public int[] ids(PhrasePair pair) {
    List<String> seen = tokens.apply(pair);
    int[] found = new int[seen.size()];
    Arrays.setAll(found, i -> ids.applyAsInt(seen.get(i)));
    return found;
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
    return new Words(new ScoredSequence(model, tokens.apply(pair), ids));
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
