package org.paramine.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.syntax.format.Notation;
import org.paramine.text.Spaces;

/** The lines of a dev set that are blank on neither side, and each one's references. */
record UsableLines(List<Integer> lines, List<List<String>> references) {
  /** {@code texts} are whole reference texts of equal length. */
  static UsableLines of(List<List<String>> texts, IntPredicate hasSource, Progress progress) {
    List<Integer> lines = new ArrayList<>();
    List<List<String>> references = new ArrayList<>();
    int total = texts.get(0).size();
    for (int line = 0; line < total; line++) {
      List<String> present = new ArrayList<>();
      for (List<String> text : texts) {
        if (hasText(text.get(line))) {
          present.add(Notation.plainText(text.get(line)));
        }
      }
      if (hasSource.test(line) && !present.isEmpty()) {
        lines.add(line);
        references.add(present);
      }
    }
    if (lines.isEmpty()) {
      throw new InputException(
          "no line of the dev set has text on both sides; give sentences and their translations");
    }
    if (lines.size() < total) {
      progress.warn("dev lines skipped because a side is blank: " + (total - lines.size()));
    }
    return new UsableLines(lines, references);
  }

  static boolean hasText(String line) {
    return !Spaces.collapse(line).isEmpty();
  }

  <T> List<T> select(List<T> byLine) {
    return lines.stream().map(byLine::get).toList();
  }
}
