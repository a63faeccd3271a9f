package org.paramine.syntax.clause;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Tree;
import org.paramine.syntax.chunk.Chunker;

/**
 * Finds clauses by the best means at hand: the sentence's tree, else chunks, else punctuation.
 * Thread-safe.
 *
 * @param english null for any other language
 */
public record ClauseFinder(@Nullable Chunker english) {
  /** The clauses, which may nest, without the marks at their ends. */
  public List<Clause> clauses(List<String> tokens, @Nullable Analysis analysis) {
    Tree tree = analysis == null ? null : analysis.tree();
    List<Clause> found =
        tree != null
            ? TreeClauses.of(tree)
            : english != null ? ChunkClauses.of(english.chunk(tokens)) : Marks.clauses(tokens);
    return found.stream()
        .map(clause -> trimmed(clause, tokens))
        .filter(clause -> clause.end() - clause.start() > 1)
        .distinct()
        .toList();
  }

  private static Clause trimmed(Clause clause, List<String> tokens) {
    int start = clause.start();
    int end = clause.end();
    while (start < end && Marks.isPause(tokens.get(start))) {
      start++;
    }
    while (start < end && Marks.isPause(tokens.get(end - 1))) {
      end--;
    }
    return new Clause(start, end);
  }
}
