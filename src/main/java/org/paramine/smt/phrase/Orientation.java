package org.paramine.smt.phrase;

/** How two phrases that are neighbours in the translation lie in the source. */
public enum Orientation {
  MONOTONE(0),
  SWAP(1),
  DISCONTINUOUS(2);

  public static final int COUNT = 3;

  private final int column;

  Orientation(int column) {
    this.column = column;
  }

  /** The place in {@link PhrasePair#orientations()} of this orientation to the phrase before. */
  public int before() {
    return column;
  }

  /** The place of this orientation to the phrase after. */
  public int after() {
    return COUNT + column;
  }
}
