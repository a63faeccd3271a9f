package org.paramine.corpus;

/**
 * A stretch of a document that no sentence runs out of, with white space collapsed.
 *
 * @param tag the name of the element that held it, or empty where there was no markup
 */
public record Block(String text, Kind kind, String tag) {
  /** What a block is for. */
  public enum Kind {
    HEADING,
    PARAGRAPH,
    ITEM,
    CELL,
    CODE,
    NAVIGATION
  }

  public static Block paragraph(String text) {
    return new Block(text, Kind.PARAGRAPH, "");
  }
}
