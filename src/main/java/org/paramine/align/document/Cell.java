package org.paramine.align.document;

/** A source page and a target page, by their positions on their sides. */
record Cell(int source, int target) {

  @Override
  public boolean equals(Object other) {
    return other instanceof Cell cell && cell.source == source && cell.target == target;
  }

  /** A record's own hash, {@code 31 * source + target}, collides by the thousand on a grid. */
  @Override
  public int hashCode() {
    return source * 0x9E3779B1 + target;
  }
}
