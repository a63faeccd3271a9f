package org.paramine.smt.feature;

import java.util.List;
import java.util.function.ToIntFunction;
import org.paramine.lm.LanguageModel;

/**
 * A phrase's tokens, scored ahead of time without context. In context only the first few need
 * scoring again: once the model's state is what it was without context, the rest is known.
 */
final class ScoredSequence {
  private static final int STRIDE = 3;

  private final LanguageModel model;

  /** For each token its id, the state after it, and the float bits of the score of all after it. */
  private final int[] steps;

  private final float alone;

  ScoredSequence(LanguageModel model, List<String> tokens, ToIntFunction<String> ids) {
    this.model = model;
    steps = new int[STRIDE * tokens.size()];
    int state = model.emptyState();
    for (int i = 0; i < steps.length; i += STRIDE) {
      steps[i] = ids.applyAsInt(tokens.get(i / STRIDE));
      long step = model.step(state, steps[i]);
      state = LanguageModel.nextState(step);
      steps[i + 1] = state;
      steps[i + 2] = Float.floatToRawIntBits(LanguageModel.logProbability(step));
    }
    float rest = 0;
    for (int i = steps.length - STRIDE; i >= 0; i -= STRIDE) {
      float own = Float.intBitsToFloat(steps[i + 2]);
      steps[i + 2] = Float.floatToRawIntBits(rest);
      rest += own;
    }
    alone = rest;
  }

  /** Scores one token and returns the state after it. */
  static int step(LanguageModel model, int state, int token, Scores scores) {
    long step = model.step(state, token);
    scores.add(0, Scores.LN_10 * LanguageModel.logProbability(step));
    return LanguageModel.nextState(step);
  }

  void estimate(Scores scores) {
    scores.add(0, Scores.LN_10 * alone);
  }

  /** Scores the tokens after {@code context}, and the sentence's end if they are the last. */
  int apply(int context, boolean isLast, Scores scores) {
    int state = context;
    double sum = 0;
    for (int i = 0; i < steps.length; i += STRIDE) {
      long step = model.step(state, steps[i]);
      sum += LanguageModel.logProbability(step);
      state = LanguageModel.nextState(step);
      if (state == steps[i + 1]) {
        sum += Float.intBitsToFloat(steps[i + 2]);
        state = steps[steps.length - STRIDE + 1];
        break;
      }
    }
    scores.add(0, Scores.LN_10 * sum);
    return isLast ? step(model, state, model.endId(), scores) : state;
  }
}
