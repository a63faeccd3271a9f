package org.paramine.job.lot;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Cuts a group of pages that is too large into lots. Each target page goes with its likeliest
 * partner: the one that is linked to it, else the one with its address, else the most alike. The
 * real pairing then happens inside the lot.
 */
public final class Router {
  static final int NONE = -1;

  /** A page that more pages name, or that shares its address with more, is a hub. */
  private static final int MAX_PARTNERS = 3;

  /** Each lot has this much room to spare, so that uneven pages leave no tiny last one. */
  private static final double SLACK = 1.05;

  private final List<Card> sources;
  private final List<Card> targets;
  private final Lookalikes lookalikes;

  /** For each target, the number of its source. */
  private final int[] partners;

  private Router(List<Card> group, Lookalikes lookalikes) {
    Comparator<Card> byAddress =
        Comparator.comparingLong(Card::site)
            .thenComparingLong(Card::family)
            .thenComparing(Card::place);
    this.sources = group.stream().filter(Card::isSource).sorted(byAddress).toList();
    this.targets = group.stream().filter(card -> !card.isSource()).sorted(byAddress).toList();
    this.lookalikes = lookalikes;
    this.partners = noPartners();
  }

  /** Lots of about equal size. None exceeds the limit, unless one page does. */
  public static List<List<Card>> cut(List<Card> group, long maxCharacters, Lookalikes lookalikes)
      throws IOException {
    long size = Card.characters(group);
    if (size <= maxCharacters) {
      return List.of(group);
    }
    long evenSize = (long) (SLACK * size / Math.ceil(SLACK * size / maxCharacters));
    List<List<Card>> units = new ArrayList<>();
    for (List<Card> family :
        SiteGroups.minority(group) == 0
            ? List.of(group)
            : new Router(group, lookalikes).families()) {
      if (Card.characters(family) <= evenSize) {
        units.add(family);
      } else {
        family.forEach(card -> units.add(List.of(card)));
      }
    }
    return SiteGroups.pack(units, evenSize);
  }

  /** The source pages of each address, with the target pages that go with them. */
  private List<List<Card>> families() throws IOException {
    adopt(byLinks());
    int[] byAddress = byAddress();
    if (lookalikes.confirm(sources, targets, byAddress)) {
      adopt(byAddress);
    }
    List<Integer> single =
        IntStream.range(0, partners.length).filter(t -> partners[t] == NONE).boxed().toList();
    int[] closest = lookalikes.closest(sources, single.stream().map(targets::get).toList());
    for (int i = 0; i < closest.length; i++) {
      partners[single.get(i)] =
          closest[i] == NONE ? (int) ((long) i * sources.size() / closest.length) : closest[i];
    }
    List<List<Card>> families = new ArrayList<>();
    int[] familyOf = new int[sources.size()];
    for (int s = 0; s < familyOf.length; s++) {
      if (s == 0 || sources.get(s).family() != sources.get(s - 1).family()) {
        families.add(new ArrayList<>());
      }
      familyOf[s] = families.size() - 1;
      families.get(familyOf[s]).add(sources.get(s));
    }
    for (int t = 0; t < partners.length; t++) {
      families.get(familyOf[partners[t]]).add(targets.get(t));
    }
    return families;
  }

  private int[] byLinks() {
    int[] found = noPartners();
    Long2IntMap sourceAt = positions(sources, Card::address);
    Long2IntMap targetAt = positions(targets, Card::address);
    int[] timesNamed = new int[targets.size()];
    for (int s = 0; s < sources.size(); s++) {
      for (long link : sources.get(s).links()) {
        int t = targetAt.get(link);
        if (t != NONE) {
          found[t] = ++timesNamed[t] > MAX_PARTNERS ? NONE : s;
        }
      }
    }
    for (int t = 0; t < found.length; t++) {
      if (found[t] == NONE) {
        found[t] =
            Arrays.stream(targets.get(t).links())
                .mapToInt(sourceAt::get)
                .filter(s -> s != NONE)
                .findFirst()
                .orElse(NONE);
      }
    }
    return found;
  }

  private int[] byAddress() {
    Long2IntMap sourceOf = positions(sources, Card::family);
    return targets.stream().mapToInt(target -> sourceOf.get(target.family())).toArray();
  }

  /** Takes these partners for the targets that have none, unless they are hubs. */
  private void adopt(int[] offered) {
    int[] claims = new int[sources.size()];
    Arrays.stream(offered).filter(s -> s != NONE).forEach(s -> claims[s]++);
    for (int t = 0; t < partners.length; t++) {
      if (partners[t] == NONE && offered[t] != NONE && claims[offered[t]] <= MAX_PARTNERS) {
        partners[t] = offered[t];
      }
    }
  }

  private int[] noPartners() {
    int[] none = new int[targets.size()];
    Arrays.fill(none, NONE);
    return none;
  }

  private static Long2IntMap positions(List<Card> cards, ToLongFunction<Card> key) {
    Long2IntMap positions = new Long2IntOpenHashMap(cards.size());
    positions.defaultReturnValue(NONE);
    for (int i = 0; i < cards.size(); i++) {
      positions.put(key.applyAsLong(cards.get(i)), i);
    }
    return positions;
  }
}
