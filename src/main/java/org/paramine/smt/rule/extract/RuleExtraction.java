package org.paramine.smt.rule.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the rules that a pattern's matches give (Chiang 2007, §3.2): a phrase pair, less up to two
 * smaller ones that do not touch in the source, with a linked word left over. The pattern starts
 * and ends with a word; it is tried with and without a gap before and after it.
 */
final class RuleExtraction {
  static final int MAX_PHRASE_WORDS = 10;
  static final int MAX_GAPS = 2;
  static final int MAX_SYMBOLS = 5;

  /** A phrase's translation may be longer, as languages differ in their number of words. */
  static final int MAX_TARGET_WORDS = 15;

  /** Bits that say which gaps a source side has around its pattern. */
  static final int GAP_BEFORE = 1;

  static final int GAP_AFTER = 2;
  static final int SHAPES = 4;

  private final LinkedText text;
  private final int[] pattern;
  private final TargetCounts[] counts = new TargetCounts[SHAPES];
  private final TargetCounts loose;
  private int matches;

  RuleExtraction(LinkedText text, int[] pattern) {
    this.text = text;
    this.pattern = pattern;
    Arrays.setAll(counts, shape -> new TargetCounts(text));
    loose = new TargetCounts(text);
  }

  int matches() {
    return matches;
  }

  /** A word that is never a phrase by itself gets the words that it is linked to. */
  TargetCounts counts(int shape) {
    return shape == 0 && counts[0].total() == 0 ? loose : counts[shape];
  }

  /** Takes the positions of the pattern's words. */
  void add(int[] positions) {
    matches++;
    List<LinkedText.Block> inner = new ArrayList<>(MAX_GAPS);
    boolean isLinked = false;
    for (int i = 0; i < pattern.length; i++) {
      if (pattern[i] != Concordance.GAP) {
        isLinked |= text.isLinkedSource(positions[i]);
      } else {
        LinkedText.Block gap = text.block(positions[i - 1] + 1, positions[i + 1]);
        if (gap == null) {
          return;
        }
        inner.add(gap);
      }
    }
    if (isLinked) {
      addShapes(positions[0], positions[pattern.length - 1] + 1, inner);
    }
  }

  private void addShapes(int start, int end, List<LinkedText.Block> inner) {
    count(0, start, end, inner);
    if (pattern.length == 1 && counts[0].total() == 0) {
      loose.add(matches, text.looseBlock(start), List.of());
    }
    int spareGaps = Math.min(MAX_GAPS - inner.size(), MAX_SYMBOLS - pattern.length);
    if (spareGaps == 0) {
      return;
    }
    int spareWords = MAX_PHRASE_WORDS - (end - start);
    List<LinkedText.Block> following = blocksFrom(end, 1, spareWords);
    for (LinkedText.Block after : following) {
      count(GAP_AFTER, start, after.end(), joined(inner, List.of(after)));
    }
    for (LinkedText.Block before : blocksFrom(start - 1, -1, spareWords)) {
      count(GAP_BEFORE, before.start(), end, joined(List.of(before), inner));
      for (LinkedText.Block after : following) {
        if (spareGaps > 1 && after.end() - before.start() <= MAX_PHRASE_WORDS) {
          count(GAP_BEFORE | GAP_AFTER, before.start(), after.end(), List.of(before, after));
        }
      }
    }
  }

  /** The phrase pairs that reach from a word in one direction. */
  private List<LinkedText.Block> blocksFrom(int word, int direction, int maxWords) {
    List<LinkedText.Block> blocks = new ArrayList<>();
    for (int far = word;
        Math.abs(far - word) < maxWords && text.source().word(far) != Concordance.BORDER;
        far += direction) {
      LinkedText.Block block = text.block(Math.min(word, far), Math.max(word, far) + 1);
      if (block != null) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  private static List<LinkedText.Block> joined(
      List<LinkedText.Block> first, List<LinkedText.Block> second) {
    List<LinkedText.Block> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /**
   * Counts a stretch's translation, and its variants that take in unlinked words beside its own.
   */
  private void count(int shape, int start, int end, List<LinkedText.Block> gaps) {
    LinkedText.Block tight = text.block(start, end);
    if (tight == null) {
      return;
    }
    boolean startsWithWord = true;
    boolean endsWithWord = true;
    for (LinkedText.Block gap : gaps) {
      startsWithWord &= gap.targetStart() != tight.targetStart();
      endsWithWord &= gap.targetEnd() != tight.targetEnd();
    }
    int first = tight.targetStart();
    while (startsWithWord && text.isUnlinkedTarget(first - 1)) {
      first--;
    }
    int last = tight.targetEnd();
    while (endsWithWord && text.isUnlinkedTarget(last)) {
      last++;
    }
    for (int from = tight.targetStart(); from >= first; from--) {
      for (int to = tight.targetEnd(); to <= Math.min(last, from + MAX_TARGET_WORDS); to++) {
        counts[shape].add(matches, new LinkedText.Block(start, end, from, to), gaps);
      }
    }
  }
}
