package org.paramine.text.token;

/**
 * Keeps sentence pairs that are fit to align: neither side empty, too long or out of proportion.
 */
public record LengthFilter(int maxTokens, double maxRatio) {
  /** The ratio is that of Moses's {@code clean-corpus-n.perl}. */
  public static final LengthFilter DEFAULT = new LengthFilter(100, 9);

  public boolean accepts(int sourceLength, int targetLength) {
    int shorter = Math.min(sourceLength, targetLength);
    int longer = Math.max(sourceLength, targetLength);
    return shorter > 0 && longer <= maxTokens && longer <= maxRatio * shorter;
  }
}
