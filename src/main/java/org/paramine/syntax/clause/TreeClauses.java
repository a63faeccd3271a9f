package org.paramine.syntax.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.paramine.syntax.Tree;

/** The finite clauses of a parser's tree, be it of constituents or of dependencies. */
final class TreeClauses {
  /** In the Penn treebanks of English and Chinese, and in those of German and French. */
  private static final Set<String> CLAUSES =
      Set.of("S", "SINV", "SQ", "IP", "SIMPX", "Ssub", "Srel", "Sint");

  /** A clause together with its conjunction or relative pronoun. */
  private static final Set<String> INTRODUCED = Set.of("SBAR", "SBARQ", "CP");

  private static final Set<String> NON_FINITE_TAGS = Set.of("TO", "VB", "VBG", "VBN");

  /** Dependencies do not mark tense, but a clause that has its own subject mostly has one. */
  private static final Pattern SUBJECT = Pattern.compile("[nc]subj.*|expl|SBJ|sb");

  private TreeClauses() {}

  static List<Clause> of(Tree tree) {
    List<Clause> clauses = new ArrayList<>();
    collect(tree, false, clauses);
    return clauses;
  }

  private static void collect(Tree node, boolean isIntroduced, List<Clause> clauses) {
    boolean introduces = INTRODUCED.contains(node.label());
    if (introduces
        ? node.children().stream().anyMatch(TreeClauses::isFinite)
        : !isIntroduced && isFinite(node)) {
      clauses.add(new Clause(node.start(), node.end()));
    }
    for (Tree child : node.children()) {
      collect(child, introduces, clauses);
    }
  }

  private static boolean isFinite(Tree node) {
    if (CLAUSES.contains(node.label())) {
      return node.label().equals("SQ")
          || node.children().stream().noneMatch(TreeClauses::isNonFiniteVerbPhrase);
    }
    return node.children().stream().anyMatch(child -> SUBJECT.matcher(child.label()).matches());
  }

  private static boolean isNonFiniteVerbPhrase(Tree node) {
    return node.label().equals("VP")
        && node.children().stream()
            .filter(child -> !child.label().equals("ADVP") && !child.label().equals("RB"))
            .limit(1)
            .anyMatch(
                first -> NON_FINITE_TAGS.contains(first.label()) || isNonFiniteVerbPhrase(first));
  }
}
