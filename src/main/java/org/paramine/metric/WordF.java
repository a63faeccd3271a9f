package org.paramine.metric;

import java.util.List;
import org.paramine.metric.tokenize.Tokenizer;

/** Precision, recall and F-measure of words in any order, against the best reference. */
record WordF(Tokenizer tokenizer) implements FMeasure {
  @Override
  public String key() {
    return "prf";
  }

  @Override
  public String name() {
    return "WordF";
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
          bag -> new double[] {bag.shared(hypothesis), hypothesis.length, bag.size()},
          this::score);
    };
  }
}
