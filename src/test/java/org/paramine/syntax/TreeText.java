package org.paramine.syntax;

import java.util.List;
import java.util.stream.Collectors;

/** Trees in brackets, for tests to write and compare. */
public final class TreeText {
  private TreeText() {}

  public static String of(Analysis analysis) {
    return of(analysis.tree(), analysis.tokens());
  }

  public static String of(Tree tree, List<String> tokens) {
    String inside =
        tree.isLeaf()
            ? tokens.get(tree.start())
            : tree.children().stream()
                .map(child -> of(child, tokens))
                .collect(Collectors.joining(" "));
    return "(" + tree.label() + " " + inside + ")";
  }
}
