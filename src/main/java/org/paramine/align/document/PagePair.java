package org.paramine.align.document;

/**
 * Two pages matched with each other, by their positions on their sides.
 *
 * @param confidence from 0 to 1, given that the collection holds true pairs to compare with
 * @param likeness how alike their words are, from 0 to 1, whatever else the collection holds
 * @param linked whether the site pairs them, by a link or by their addresses
 */
public record PagePair(int source, int target, double confidence, double likeness, boolean linked) {

  private static final double BELIEVED = 0.5;
  private static final double SURE = 0.9;

  /** Whether the pair is more likely right than wrong. */
  public boolean isBelieved() {
    return confidence >= BELIEVED;
  }

  /** Whether the pair is safe to learn from. */
  public boolean isSure() {
    return confidence >= SURE;
  }
}
