package org.paramine.smt.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.paramine.smt.model.NbestFormat;

/** A translation as the phrases that it was made of, with its feature values and score. */
@SuppressWarnings("ArrayRecordComponent") // Made by the million, and never compared or changed.
public record Derivation(List<Phrase> phrases, double[] features, double score) {
  /** The translation of source tokens {@code start} to {@code end} (exclusive). */
  public record Phrase(int start, int end, List<String> target) {}

  public List<String> tokens() {
    List<String> tokens = new ArrayList<>();
    for (Phrase phrase : phrases) {
      tokens.addAll(phrase.target());
    }
    return tokens;
  }

  /** The tokens with each phrase's source span after it, as Moses traces: {@code a man |0-1|}. */
  public String trace() {
    StringJoiner text = new StringJoiner(" ");
    for (Phrase phrase : phrases) {
      phrase.target().forEach(token -> text.add(NbestFormat.escape(token)));
      text.add("|" + phrase.start() + "-" + (phrase.end() - 1) + "|");
    }
    return text.toString();
  }

  /** Source and target spans as in Moses's n-best lists: {@code 0-1=0 2=1-2}. */
  public String spans() {
    StringJoiner text = new StringJoiner(" ");
    int written = 0;
    for (Phrase phrase : phrases) {
      int end = written + phrase.target().size();
      text.add(span(phrase.start(), phrase.end()) + "=" + span(written, end));
      written = end;
    }
    return text.toString();
  }

  private static String span(int start, int end) {
    return end == start ? "" : end == start + 1 ? Integer.toString(start) : start + "-" + (end - 1);
  }
}
