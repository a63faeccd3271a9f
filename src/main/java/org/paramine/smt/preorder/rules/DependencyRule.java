package org.paramine.smt.preorder.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.paramine.syntax.Word;
import org.paramine.syntax.tag.Spellings;

/**
 * Orders a word and its dependents by their relations: {@code VERB -> nsubj obj HEAD aux}.
 *
 * @param headSlot how many of the slots come before the head
 */
record DependencyRule(Selector heads, List<Slot> slots, int headSlot) {
  private static final String HEAD = "HEAD";
  private static final int UNNAMED = -1;

  record Slot(Selector relations, boolean isReversed) {}

  /** A member of a family that the rule names: by which slot, and where within that. */
  private record Ranked(int word, int slot, int within) {}

  static DependencyRule parse(List<String> left, List<String> right) {
    if (left.size() != 1) {
      throw new BadRule("more than one head before the arrow; join them with |, as in VERB|AUX");
    }
    if (right.stream().filter(HEAD::equalsIgnoreCase).count() != 1) {
      throw new BadRule("the head needs one place; write HEAD once among the relations");
    }
    List<Slot> slots = new ArrayList<>();
    int headSlot = 0;
    for (String field : right) {
      if (field.equalsIgnoreCase(HEAD)) {
        headSlot = slots.size();
      } else {
        Turned turned = Turned.parse(field);
        slots.add(new Slot(Selector.parse(turned.entry()), turned.isReversed()));
      }
    }
    return new DependencyRule(Selector.parse(left.get(0)), slots, headSlot);
  }

  boolean appliesTo(Word head) {
    return heads.fit(Objects.requireNonNullElse(head.tag(), ""), Spellings.folded(head.form())) > 0;
  }

  /**
   * Reorders a family, which is a head and its dependents. Those that the rule names change places
   * among themselves; the others, such as punctuation, stay where they are.
   */
  List<Integer> arrange(List<Integer> family, int head, List<Word> words) {
    List<Ranked> ranks = family.stream().map(word -> rank(word, head, words)).toList();
    Iterator<Ranked> named =
        ranks.stream()
            .filter(ranked -> ranked.slot() != UNNAMED)
            .sorted(Comparator.comparingInt(Ranked::slot).thenComparingInt(Ranked::within))
            .iterator();
    List<Integer> arranged = new ArrayList<>();
    for (Ranked ranked : ranks) {
      arranged.add(ranked.slot() == UNNAMED ? ranked.word() : named.next().word());
    }
    return arranged;
  }

  private Ranked rank(int word, int head, List<Word> words) {
    if (word == head) {
      return new Ranked(word, headSlot, 0);
    }
    String relation = Objects.requireNonNullElse(words.get(word).relation(), "");
    String form = Spellings.folded(words.get(word).form());
    Ranked best = new Ranked(word, UNNAMED, 0);
    int bestFit = 0;
    for (int k = 0; k < slots.size(); k++) {
      int fit = slots.get(k).relations().fit(relation, form);
      if (fit > bestFit) {
        bestFit = fit;
        best = new Ranked(word, k < headSlot ? k : k + 1, slots.get(k).isReversed() ? -word : word);
      }
    }
    return best;
  }
}
