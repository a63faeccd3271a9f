package org.paramine.align.sentence;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.paramine.lexicon.Side;

/** A document's sentences, encoded and measured once for any number of alignments. */
public final class Passage {
  private final List<Sentence> sentences;
  private final Side side;
  private final int[][] terms;
  private final int[] termsBefore;
  private final double[] lengthBefore;
  private final Map<Cue, byte[]> labels = new EnumMap<>(Cue.class);

  private Passage(List<Sentence> sentences, Side side) {
    this.sentences = List.copyOf(sentences);
    this.side = side;
    terms = new int[sentences.size()][];
    Arrays.setAll(terms, i -> side.encode(sentence(i).text()));
    termsBefore = new int[terms.length + 1];
    lengthBefore = new double[terms.length + 1];
    for (Cue cue : Cue.values()) {
      labels.put(cue, cue.labelsOf(sentences));
    }
    for (int i = 0; i < terms.length; i++) {
      termsBefore[i + 1] = termsBefore[i] + terms[i].length;
      lengthBefore[i + 1] = lengthBefore[i] + LengthModel.lengthOf(sentence(i).text());
    }
  }

  public static Passage of(List<Sentence> sentences, Side side) {
    return new Passage(sentences, side);
  }

  public int size() {
    return terms.length;
  }

  public Sentence sentence(int i) {
    return sentences.get(i);
  }

  /** The sentence's term ids. The array is shared and must not be changed. */
  public int[] terms(int i) {
    return terms[i];
  }

  /** The sentences from one index up to another, joined as the language joins them. */
  public String text(int from, int to) {
    var text = new StringBuilder();
    for (Sentence sentence : sentences.subList(from, to)) {
      if (!text.isEmpty() && !sentence.text().isEmpty() && needsSpaceAfter(text)) {
        text.append(' ');
      }
      text.append(sentence.text());
    }
    return text.toString();
  }

  private boolean needsSpaceAfter(CharSequence text) {
    return !side.language().isWrittenWithoutSpaces()
        || "。！？”’」』）".indexOf(text.charAt(text.length() - 1)) < 0;
  }

  List<int[]> terms(int from, int to) {
    return List.of(Arrays.copyOfRange(terms, from, to));
  }

  Side side() {
    return side;
  }

  byte[] labels(Cue cue) {
    return Objects.requireNonNull(labels.get(cue));
  }

  int termCount(int from, int to) {
    return termsBefore[to] - termsBefore[from];
  }

  /** In the units of {@link LengthModel#lengthOf}. */
  double length(int from, int to) {
    return lengthBefore[to] - lengthBefore[from];
  }
}
