package org.paramine.lm;

import java.util.List;

/**
 * How well a model predicts a text. Sentences add up with {@link #plus}.
 *
 * @param tokens words and sentence ends
 * @param unknown words that the model lacks
 * @param logProbability log10 probability of all tokens
 * @param unknownLogProbability the unknown words' part of that
 */
public record Perplexity(
    long tokens, long unknown, double logProbability, double unknownLogProbability) {
  public static final Perplexity NO_TEXT = new Perplexity(0, 0, 0, 0);

  /** Scores one tokenised sentence. */
  public static Perplexity of(LanguageModel model, List<String> sentence) {
    int state = model.beginState();
    long unknown = 0;
    double total = 0;
    double unknownTotal = 0;
    for (String word : sentence) {
      int id = model.id(word);
      long step = model.step(state, id);
      state = LanguageModel.nextState(step);
      total += LanguageModel.logProbability(step);
      if (id == model.unknownId()) {
        unknown++;
        unknownTotal += LanguageModel.logProbability(step);
      }
    }
    total += LanguageModel.logProbability(model.step(state, model.endId()));
    return new Perplexity(sentence.size() + 1L, unknown, total, unknownTotal);
  }

  public Perplexity plus(Perplexity other) {
    return new Perplexity(
        tokens + other.tokens,
        unknown + other.unknown,
        logProbability + other.logProbability,
        unknownLogProbability + other.unknownLogProbability);
  }

  public double withUnknown() {
    return Math.pow(10, -logProbability / tokens);
  }

  public double withoutUnknown() {
    return Math.pow(10, (unknownLogProbability - logProbability) / (tokens - unknown));
  }
}
