package org.paramine.syntax.chunk;

/** A flat phrase, such as an NP, over the tokens from {@code start} to before {@code end}. */
public record Chunk(String label, int start, int end) {
  /** The label of a token that is in no phrase. */
  public static final String OUTSIDE = "O";

  public int length() {
    return end - start;
  }

  public boolean is(String wanted) {
    return label.equals(wanted);
  }
}
