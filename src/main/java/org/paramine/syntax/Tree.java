package org.paramine.syntax;

import java.util.List;

/** A constituent over tokens {@code start} to {@code end} (exclusive). A leaf is one token. */
public record Tree(String label, int start, int end, List<Tree> children) {
  /** Far beyond any sentence, and within what recursion can walk. Readers refuse deeper trees. */
  public static final int MAX_DEPTH = 300;

  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** A phrase over neighbouring constituents; there must be at least one. */
  public static Tree over(String label, List<Tree> children) {
    return new Tree(
        label, children.get(0).start, children.get(children.size() - 1).end, List.copyOf(children));
  }

  public static Tree leaf(String label, int word) {
    return new Tree(label, word, word + 1, List.of());
  }
}
