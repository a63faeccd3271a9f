package org.paramine.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Turns dependencies into constituents. */
public final class Dependencies {
  private static final String UNLABELLED = "X";
  private static final int UNKNOWN = -1;

  private final List<Word> words;

  private Dependencies(List<Word> words) {
    this.words = words;
  }

  /**
   * A tree with a phrase for each word: the word and all that depends on it, labelled by its
   * relation. Where arcs cross, the part that is cut off from its head becomes a phrase of its own,
   * higher up. The heads must not form a circle.
   */
  public static Tree constituents(List<Word> words) {
    List<Tree> roots = new ArrayList<>();
    new Dependencies(words).addPhrases(0, words.size(), roots);
    return roots.size() == 1 ? roots.get(0) : new Tree(UNLABELLED, 0, words.size(), roots);
  }

  /** Covers a span with the largest phrases that lie inside it. */
  private void addPhrases(int start, int end, List<Tree> phrases) {
    int[] tops = tops(start, end);
    int from = start;
    while (from < end) {
      int top = tops[from - start];
      int to = from + 1;
      while (to < end && tops[to - start] == top) {
        to++;
      }
      if (from <= top && top < to) {
        phrases.add(phrase(from, top, to));
      } else {
        addPhrases(from, to, phrases);
      }
      from = to;
    }
  }

  private Tree phrase(int start, int head, int end) {
    Word word = words.get(head);
    List<Tree> children = new ArrayList<>();
    addPhrases(start, head, children);
    children.add(Tree.leaf(Objects.requireNonNullElse(word.tag(), UNLABELLED), head));
    addPhrases(head + 1, end, children);
    return new Tree(Objects.requireNonNullElse(word.relation(), UNLABELLED), start, end, children);
  }

  /** For each word of a span, the last head that is reached from it without leaving the span. */
  private int[] tops(int start, int end) {
    int[] tops = new int[end - start];
    Arrays.fill(tops, UNKNOWN);
    for (int word = start; word < end; word++) {
      top(word, start, tops);
    }
    return tops;
  }

  private int top(int word, int start, int[] tops) {
    if (tops[word - start] == UNKNOWN) {
      int head = words.get(word).head();
      tops[word - start] =
          head < start || head >= start + tops.length ? word : top(head, start, tops);
    }
    return tops[word - start];
  }
}
