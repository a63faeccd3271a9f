package org.paramine.syntax.format;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.syntax.Analysis;

/**
 * The ways to write down an analysed sentence. One line cannot tell {@code (see below)} from a tree
 * or {@code yes|no} from factors, so the file decides, and an annotated segment carries its
 * notation on a line of its own. No line of plain text can look like that.
 */
public enum Notation {
  BRACKETS,
  CONLLU,
  FACTORS;

  private final String heading = "#" + name() + "\n";

  /** The segment that stands for a sentence written in this notation. */
  public String segment(String text) {
    return heading + text;
  }

  public static boolean isAnnotated(String segment) {
    return Arrays.stream(values()).anyMatch(notation -> segment.startsWith(notation.heading));
  }

  /** What a segment says of its sentence; null for plain text. */
  public static @Nullable Analysis analysis(String segment) {
    for (Notation notation : values()) {
      if (segment.startsWith(notation.heading)) {
        return notation.parse(segment.substring(notation.heading.length()));
      }
    }
    return null;
  }

  /** A segment without its annotation. */
  public static String plainText(String segment) {
    Analysis analysis = analysis(segment);
    return analysis == null ? segment : String.join(" ", analysis.tokens());
  }

  Analysis parse(String text) {
    return switch (this) {
      case BRACKETS -> Brackets.parse(text);
      case CONLLU -> Conllu.parse(text);
      case FACTORS -> FactoredLine.parse(text);
    };
  }

  /** The notation that most of the first lines of a file are in; null for plain text. */
  static @Nullable Notation of(List<String> lines) {
    if (Conllu.isNotationOf(lines)) {
      return CONLLU;
    }
    if (FactoredLine.isNotationOf(lines)) {
      return FACTORS;
    }
    return Brackets.isNotationOf(lines) ? BRACKETS : null;
  }
}
