package org.paramine.ebmt.classes;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.paramine.io.Parallel;
import org.paramine.smt.phrase.AlignedCorpus;

/**
 * Induces transfer rules from examples that differ in one place (Brown 2001): what differs makes a
 * class. The members are then replaced by their class, which lets more examples differ in only one
 * place, and gives members that refer to other classes.
 */
public final class RuleInduction {
  private static final String PREFIX = "rule-";

  private static final int MAX_ROUNDS = 3;

  /** Longer differences are seldom one constituent. */
  private static final int MAX_DIFFERENCE = 4;

  /** A full stop and one more word in common say nothing of what stands between them. */
  private static final int MIN_COMMON_WORDS = 3;

  /** By a member without its class name. */
  private final Map<Member, String> classOf = new LinkedHashMap<>();

  private int classes;

  private RuleInduction() {}

  public static List<Member> learn(AlignedCorpus corpus) {
    RuleInduction induction = new RuleInduction();
    List<LinkedPair> examples =
        IntStream.range(0, corpus.size())
            .mapToObj(i -> LinkedPair.of(corpus, i))
            .filter(pair -> Member.references(pair.source()).isEmpty())
            .filter(pair -> Member.references(pair.target()).isEmpty())
            .toList();
    for (int round = 0, known = -1;
        round < MAX_ROUNDS && induction.classOf.size() > known;
        round++) {
      known = induction.classOf.size();
      EquivalenceClasses rules = EquivalenceClasses.only(induction.members());
      differences(Parallel.map(examples, pair -> generalized(pair, rules)))
          .forEach(induction::classify);
    }
    return induction.members();
  }

  private List<Member> members() {
    return classOf.entrySet().stream()
        .map(
            entry -> new Member(entry.getValue(), entry.getKey().source(), entry.getKey().target()))
        .sorted(Comparator.comparing(Member::className))
        .toList();
  }

  private static LinkedPair generalized(LinkedPair example, EquivalenceClasses rules) {
    List<Slot> longestFirst = new ArrayList<>(rules.slots(example));
    longestFirst.sort(Comparator.comparingInt(slot -> slot.start() - slot.end()));
    List<Slot> chosen = new ArrayList<>();
    for (Slot slot : longestFirst) {
      if (chosen.stream().noneMatch(slot::clashesWith)) {
        chosen.add(slot);
      }
    }
    return chosen.isEmpty() ? example : example.generalized(chosen);
  }

  /** The sets of phrase pairs that stand in the same frame, largest first. */
  private static List<Set<Member>> differences(List<LinkedPair> examples) {
    LongSet varied = variedFrames(examples);
    Map<Long, Set<Member>> byFrame = new LinkedHashMap<>();
    for (LinkedPair example : examples) {
      forEachFrame(
          example,
          (slot, frame) -> {
            if (varied.contains(frame)) {
              byFrame
                  .computeIfAbsent(frame, unused -> new LinkedHashSet<>())
                  .add(example.member(slot));
            }
          });
    }
    return byFrame.values().stream()
        .filter(RuleInduction::isMinimal)
        .sorted(Comparator.comparingInt(members -> -members.size()))
        .toList();
  }

  /** The frames that occur around different sources. Most do not, and cost only their hash. */
  private static LongSet variedFrames(List<LinkedPair> examples) {
    Long2LongOpenHashMap firstFilling = new Long2LongOpenHashMap();
    LongSet varied = new LongOpenHashSet();
    for (LinkedPair example : examples) {
      forEachFrame(
          example,
          (slot, frame) -> {
            long filling = example.source().subList(slot.start(), slot.end()).hashCode();
            if (firstFilling.computeIfAbsent(frame, unused -> filling) != filling) {
              varied.add(frame);
            }
          });
    }
    return varied;
  }

  /** Reports each phrase pair of an example with a hash of all that stands around it. */
  private static void forEachFrame(LinkedPair example, ObjLongConsumer<Slot> frames) {
    int words = example.source().size();
    int longest = Math.min(MAX_DIFFERENCE, words - MIN_COMMON_WORDS);
    for (int start = 0; start < words; start++) {
      for (int end = start + 1; end <= Math.min(words, start + longest); end++) {
        Slot slot = Slot.linked("", example.links(), start, end);
        if (slot != null) {
          long source = hashAround(0, example.source(), start, end);
          frames.accept(
              slot, hashAround(source, example.target(), slot.targetStart(), slot.targetEnd()));
        }
      }
    }
  }

  private static long hashAround(long seed, List<String> words, int start, int end) {
    long hash = HashCommon.murmurHash3(seed + start + 1);
    for (int i = 0; i < words.size(); i++) {
      if (i < start || i >= end) {
        hash = HashCommon.murmurHash3(hash + words.get(i).hashCode());
      }
    }
    return hash;
  }

  /** Sources that all begin or all end alike differ in a narrower place. */
  private static boolean isMinimal(Set<Member> members) {
    List<List<String>> sources = members.stream().map(Member::source).toList();
    return sources.stream().map(words -> words.get(0)).distinct().count() > 1
        && sources.stream().map(words -> words.get(words.size() - 1)).distinct().count() > 1;
  }

  /** Adds the new ones to the class that holds half of the set, or makes a class of them. */
  private void classify(Set<Member> members) {
    Map<String, Integer> votes = new TreeMap<>();
    List<Member> fresh = new ArrayList<>();
    for (Member member : members) {
      String known =
          member.source().size() == 1 ? Member.referredClass(member.source().get(0)) : null;
      known = known != null ? known : classOf.get(member);
      if (known != null) {
        votes.merge(known, 1, Integer::sum);
      } else if (Member.references(member.source()).size() <= 1) {
        fresh.add(member);
      }
    }
    String home =
        votes.entrySet().stream()
            .filter(vote -> 2 * vote.getValue() >= members.size())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
    if (home != null || fresh.size() > 1) {
      String name = home != null ? home : PREFIX + classes++;
      fresh.forEach(member -> classOf.put(member, name));
    }
  }
}
