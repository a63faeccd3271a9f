package org.paramine.smt.preorder.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.paramine.syntax.Word;

/** Orders each word and its dependents by the first rule for that word. Phrases move as wholes. */
public final class DependencyRules {
  private final List<DependencyRule> rules;

  DependencyRules(List<DependencyRule> rules) {
    this.rules = List.copyOf(rules);
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** The positions of the words in their new order. The heads must not form a circle. */
  public int[] order(List<Word> words) {
    List<List<Integer>> families = new ArrayList<>();
    words.forEach(word -> families.add(new ArrayList<>()));
    List<Integer> roots = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      int head = words.get(word).head();
      families.get(word).add(word);
      (head == Word.NO_HEAD ? roots : families.get(head)).add(word);
    }
    IntStream.Builder order = IntStream.builder();
    roots.forEach(root -> addPhrase(root, families, words, order));
    return order.build().toArray();
  }

  private void addPhrase(
      int head, List<List<Integer>> families, List<Word> words, IntStream.Builder order) {
    List<Integer> family = families.get(head);
    List<Integer> arranged =
        rules.stream()
            .filter(rule -> rule.appliesTo(words.get(head)))
            .findFirst()
            .map(rule -> rule.arrange(family, head, words))
            .orElse(family);
    for (int member : arranged) {
      if (member == head) {
        order.add(head);
      } else {
        addPhrase(member, families, words, order);
      }
    }
  }
}
