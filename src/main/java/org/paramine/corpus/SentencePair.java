package org.paramine.corpus;

import java.util.List;

/**
 * A text and its translation.
 *
 * @param score how likely it is that they are translations, from 0 to 1
 * @param sourceDocument the address of the source's document, or empty
 * @param targetDocument the address of the target's document, or empty
 * @param method how the pair was found, or empty
 */
public record SentencePair(
    String source,
    String target,
    double score,
    String sourceDocument,
    String targetDocument,
    String method) {
  /** A pair that a user vouches for. */
  public static SentencePair of(String source, String target) {
    return new SentencePair(source, target, 1, "", "", "");
  }

  public static List<String> sources(List<SentencePair> pairs) {
    return pairs.stream().map(SentencePair::source).toList();
  }

  public static List<String> targets(List<SentencePair> pairs) {
    return pairs.stream().map(SentencePair::target).toList();
  }

  public SentencePair withScore(double newScore) {
    return new SentencePair(source, target, newScore, sourceDocument, targetDocument, method);
  }
}
