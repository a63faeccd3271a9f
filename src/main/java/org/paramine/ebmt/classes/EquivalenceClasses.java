package org.paramine.ebmt.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.phrase.VerbatimGuard;

/** Finds the members of classes in a sentence, and translates them. Thread-safe. */
public final class EquivalenceClasses {
  public static final EquivalenceClasses NONE = new EquivalenceClasses(List.of(), List.of(), false);

  /** The class of all tokens that are written in digits. */
  static final String NUMBER = "number";

  private static final Pattern DIGITS = Pattern.compile("\\p{Nd}(?:[\\p{Nd}.,:/-]*\\p{Nd})?");

  /** For each word that they start at. It ends the search where classes refer to each other. */
  private static final int MAX_INSTANCES = 100;

  private final Node root = new Node();
  private final boolean hasNumbers;

  private record Ending(Member member, boolean isListed) {}

  /** The members whose sources begin alike. */
  private static final class Node {
    final Map<String, Node> byWord = new HashMap<>(0);
    final Map<String, Node> byClass = new HashMap<>(0);
    final List<Ending> endings = new ArrayList<>(0);
  }

  private EquivalenceClasses(List<Member> listed, List<Member> learnt, boolean hasNumbers) {
    this.hasNumbers = hasNumbers;
    listed.forEach(member -> add(new Ending(member, true)));
    learnt.forEach(member -> add(new Ending(member, false)));
  }

  /** These classes and the numbers. */
  public static EquivalenceClasses of(List<Member> listed, List<Member> learnt) {
    return new EquivalenceClasses(listed, learnt, true);
  }

  static EquivalenceClasses only(List<Member> learnt) {
    return new EquivalenceClasses(List.of(), learnt, false);
  }

  private void add(Ending ending) {
    Node node = root;
    for (String token : ending.member.source()) {
      String className = Member.referredClass(token);
      node =
          className == null
              ? node.byWord.computeIfAbsent(folded(token), unused -> new Node())
              : node.byClass.computeIfAbsent(className, unused -> new Node());
    }
    node.endings.add(ending);
  }

  private static String folded(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** For each token, the instances that start there. */
  public List<List<Instance>> find(List<String> tokens) {
    return new Reading(tokens).found;
  }

  /** The instances in an example's source whose translation is in its target. */
  public List<Slot> slots(LinkedPair example) {
    Set<Slot> slots = new LinkedHashSet<>();
    for (List<Instance> starting : find(example.source())) {
      for (Instance instance : starting) {
        Slot slot = slot(instance, example);
        if (slot != null) {
          slots.add(slot);
        }
      }
    }
    return List.copyOf(slots);
  }

  private static @Nullable Slot slot(Instance instance, LinkedPair example) {
    List<String> target = example.target();
    String name = instance.className();
    Slot linked = Slot.linked(name, example.links(), instance.start(), instance.end());
    if (linked != null
        && instance.isTranslatedBy(target.subList(linked.targetStart(), linked.targetEnd()))) {
      return linked;
    }
    // A list is surer than the links of the rare words that it holds.
    int length = instance.target().size();
    for (int at = 0; instance.isListed() && at + length <= target.size(); at++) {
      if (instance.isTranslatedBy(target.subList(at, at + length))) {
        return new Slot(name, instance.start(), instance.end(), at, at + length);
      }
    }
    return null;
  }

  /** Reads from right to left, so that a reference finds the instances that it needs. */
  private final class Reading {
    private final List<String> words;
    private final List<List<Instance>> found = new ArrayList<>();
    private int start;

    Reading(List<String> tokens) {
      words = tokens.stream().map(EquivalenceClasses::folded).toList();
      tokens.forEach(unused -> found.add(new ArrayList<>()));
      for (start = tokens.size() - 1; start >= 0; start--) {
        String word = tokens.get(start);
        if (hasNumbers && DIGITS.matcher(word).matches()) {
          keep(new Instance(NUMBER, start, start + 1, List.of(VerbatimGuard.copyOf(word)), true));
        }
        walk(root.byWord.get(words.get(start)), start + 1, List.of());
        List<Instance> here = found.get(start);
        for (int i = 0; i < here.size(); i++) {
          follow(root, here.get(i), List.of());
        }
      }
    }

    private void follow(Node node, Instance part, List<List<String>> earlier) {
      Node next = node.byClass.get(part.className());
      if (next != null) {
        List<List<String>> parts = new ArrayList<>(earlier);
        parts.add(part.target());
        walk(next, part.end(), parts);
      }
    }

    private void walk(@Nullable Node node, int position, List<List<String>> parts) {
      if (node == null || found.get(start).size() >= MAX_INSTANCES) {
        return;
      }
      for (Ending ending : node.endings) {
        Member member = ending.member;
        keep(
            new Instance(
                member.className(), start, position, member.translate(parts), ending.isListed));
      }
      if (position < words.size()) {
        walk(node.byWord.get(words.get(position)), position + 1, parts);
        found.get(position).forEach(part -> follow(node, part, parts));
      }
    }

    private void keep(Instance instance) {
      if (!found.get(start).contains(instance)) {
        found.get(start).add(instance);
      }
    }
  }
}
