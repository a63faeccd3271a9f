package org.paramine.text.token;

/**
 * The mark on a token that touches its neighbour, as in {@code "￭ word ￭"}. It goes on punctuation
 * and clitics where it can, so a word is the same token wherever it stands. OpenNMT uses the same
 * mark.
 */
public final class Joiner {
  static final char MARK = '￭';

  /** Replaces the mark where a text itself holds it: Unicode's equivalent of full width. */
  static final char SUBSTITUTE = '■';

  private Joiner() {}

  static Attachment attachment(String token) {
    boolean marked = token.length() > 1;
    return new Attachment(
        marked && token.charAt(0) == MARK, marked && token.charAt(token.length() - 1) == MARK);
  }

  public static String strip(String token) {
    Attachment marks = attachment(token);
    return token.substring(marks.left() ? 1 : 0, token.length() - (marks.right() ? 1 : 0));
  }
}
