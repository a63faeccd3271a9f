package org.paramine.metric;

import java.util.List;
import org.paramine.metric.tokenize.Tokenizer;

/**
 * Position-independent error rate (Tillmann et al. 1997): the edits that remain when word order is
 * free, against the closest reference.
 */
record Per(Tokenizer tokenizer) implements ErrorRate {
  @Override
  public String key() {
    return "per";
  }

  @Override
  public String name() {
    return "PER";
  }

  @Override
  public String signature() {
    return tokenizer.signature();
  }

  @Override
  public SegmentScorer prepare(List<String> texts) {
    References references = new References(texts, tokenizer::words);
    List<WordBag> bags = references.all().stream().map(WordBag::new).toList();
    return text -> {
      int[] hypothesis = references.encode(text);
      return References.best(
          bags,
          bag -> {
            double errors = Math.max(hypothesis.length, bag.size()) - bag.shared(hypothesis);
            return new double[] {errors, bag.size()};
          },
          statistics -> -statistics[0]);
    };
  }
}
