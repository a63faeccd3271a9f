package org.paramine.smt.rule.extract;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds patterns of words and gaps in one side of a corpus, by looking around each occurrence of
 * their rarest word. Occurrences are listed in random order, so a search that stops early has seen
 * a fair sample, and its time does not grow with the corpus.
 */
final class Concordance {
  /** In a pattern, one or more words. It is never first, last or beside another. */
  static final int GAP = -1;

  /** Stands before and after each sentence. */
  static final int BORDER = -2;

  private static final long SEED = 1;

  private final int[] text;
  private final int[] sentenceStarts;
  private final int[] occurrences;

  /** By word, where its occurrences start; then their number. */
  private final int[] firstOccurrence;

  /** How far a search goes: the most matches, the most places tried, and the longest match. */
  record Effort(int matches, int tries, int span) {}

  Concordance(List<int[]> sentences, int vocabularySize) {
    int words = sentences.stream().mapToInt(sentence -> sentence.length).sum();
    text = new int[words + sentences.size() + 1];
    Arrays.fill(text, BORDER);
    sentenceStarts = new int[sentences.size()];
    firstOccurrence = new int[vocabularySize + 1];
    int position = 1;
    for (int i = 0; i < sentenceStarts.length; i++) {
      sentenceStarts[i] = position;
      for (int word : sentences.get(i)) {
        text[position++] = word;
        firstOccurrence[word]++;
      }
      position++;
    }
    for (int word = 1; word <= vocabularySize; word++) {
      firstOccurrence[word] += firstOccurrence[word - 1];
    }
    occurrences = new int[words];
    int[] shuffled = IntArrays.shuffle(IntStream.range(0, text.length).toArray(), new Random(SEED));
    for (int place : shuffled) {
      if (text[place] != BORDER) {
        occurrences[--firstOccurrence[text[place]]] = place;
      }
    }
  }

  int length() {
    return text.length;
  }

  int word(int position) {
    return text[position];
  }

  int sentenceStart(int sentence) {
    return sentenceStarts[sentence];
  }

  int sentenceAt(int position) {
    int found = Arrays.binarySearch(sentenceStarts, position);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Reports a sample of a pattern's matches, as the position of each of its words in an array that
   * is reused, and returns an estimate of how many there are in all.
   */
  double find(int[] pattern, Effort effort, Consumer<int[]> matches) {
    int anchor = 0;
    for (int i = 1; i < pattern.length; i++) {
      if (pattern[i] != GAP && frequency(pattern[i]) < frequency(pattern[anchor])) {
        anchor = i;
      }
    }
    Walk walk = new Walk(pattern, anchor, effort.span, matches);
    int frequency = frequency(pattern[anchor]);
    int tried = 0;
    while (tried < Math.min(frequency, effort.tries) && walk.found < effort.matches) {
      walk.place(anchor, occurrences[firstOccurrence[pattern[anchor]] + tried++], 1);
    }
    return tried == 0 ? 0 : (double) walk.found * frequency / tried;
  }

  private int frequency(int word) {
    return firstOccurrence[word + 1] - firstOccurrence[word];
  }

  /** Places a pattern's words from the anchor to the right, then to the left. */
  private final class Walk {
    private final int[] pattern;
    private final int anchor;
    private final int span;
    private final Consumer<int[]> matches;
    private final int[] positions;
    private int found;

    Walk(int[] pattern, int anchor, int span, Consumer<int[]> matches) {
      this.pattern = pattern;
      this.anchor = anchor;
      this.span = span;
      this.matches = matches;
      positions = new int[pattern.length];
    }

    void place(int symbol, int position, int direction) {
      positions[symbol] = position;
      int next = symbol + direction;
      if (next == pattern.length) {
        place(anchor, positions[anchor], -1);
      } else if (next < 0) {
        if (positions[pattern.length - 1] - position < span) {
          found++;
          matches.accept(positions);
        }
      } else if (pattern[next] != GAP) {
        if (text[position + direction] == pattern[next]) {
          place(next, position + direction, direction);
        }
      } else {
        skipGap(next + direction, position + direction, direction);
      }
    }

    private void skipGap(int symbol, int gapStart, int direction) {
      for (int at = gapStart;
          text[at] != BORDER && Math.abs(at + direction - positions[anchor]) < span;
          at += direction) {
        if (text[at + direction] == pattern[symbol]) {
          place(symbol, at + direction, direction);
        }
      }
    }
  }
}
