package org.paramine.job;

/**
 * How much one task takes on. They do not depend on the machine, since the corpus depends on them.
 *
 * @param portionBytes of input files, for extraction; a larger file is a portion by itself
 * @param sectorPages whose cards are held while they are divided into lots
 * @param lotCharacters of text that is mined together
 * @param hashes of pairs that are held while duplicates are sought
 */
public record Sizes(long portionBytes, long sectorPages, long lotCharacters, long hashes) {
  /** Meant for a heap of 512 MB. */
  public static final Sizes DEFAULT = new Sizes(64 << 20, 500_000, 12_000_000, 8_000_000);
}
