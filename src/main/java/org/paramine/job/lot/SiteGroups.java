package org.paramine.job.lot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Says which sites are mined together. A site with both languages is mined alone, and small ones
 * side by side. But where many pages are on sites of one language, as with two newspapers or a
 * folder for each language, partners are sought across all sites.
 */
public final class SiteGroups {
  /** A site needs this many pages of each language, and this much text, to be mined alone. */
  private static final int MIN_PAGES = 10;

  private static final int MIN_CHARACTERS = 200_000;

  /** A language with less of a site's pages may be there only by mistakes of identification. */
  private static final double MIN_SHARE = 0.05;

  /** With this share of the pages on sites of one language, their partners must be elsewhere. */
  private static final double MANY_ONE_SIDED = 0.1;

  private SiteGroups() {}

  /** For a whole collection. Small sites are put together up to so many characters. */
  public static List<List<Card>> of(List<Card> cards, long maxCharacters) {
    List<List<Card>> sites = bySite(cards);
    long oneSided =
        sites.stream()
            .filter(site -> minority(site) < MIN_SHARE * site.size())
            .mapToLong(List::size)
            .sum();
    return oneSided > MANY_ONE_SIDED * cards.size() ? List.of(cards) : apart(sites, maxCharacters);
  }

  /**
   * For some of the sites of a collection too large to search across. Leaves out one-sided ones.
   */
  public static List<List<Card>> ofPart(List<Card> cards, long maxCharacters) {
    return apart(bySite(cards).stream().filter(site -> minority(site) > 0).toList(), maxCharacters);
  }

  /** The number of pages in the rarer language. */
  public static long minority(List<Card> cards) {
    long sources = cards.stream().filter(Card::isSource).count();
    return Math.min(sources, cards.size() - sources);
  }

  private static List<List<Card>> apart(List<List<Card>> sites, long maxCharacters) {
    List<List<Card>> groups = new ArrayList<>();
    List<List<Card>> small = new ArrayList<>();
    for (List<Card> site : sites) {
      boolean standsAlone = minority(site) >= MIN_PAGES && Card.characters(site) >= MIN_CHARACTERS;
      (standsAlone ? groups : small).add(site);
    }
    groups.addAll(pack(small, maxCharacters));
    return groups;
  }

  /** Joins neighbours while they fit. One that is too large stays as it is. */
  static List<List<Card>> pack(List<List<Card>> units, long maxCharacters) {
    List<List<Card>> packs = new ArrayList<>();
    long filled = 0;
    for (List<Card> unit : units) {
      long size = Card.characters(unit);
      if (packs.isEmpty() || filled + size > maxCharacters) {
        packs.add(new ArrayList<>());
        filled = 0;
      }
      packs.get(packs.size() - 1).addAll(unit);
      filled += size;
    }
    return packs;
  }

  /** In the order in which the sites were first read. */
  private static List<List<Card>> bySite(List<Card> cards) {
    return List.copyOf(
        cards.stream()
            .sorted(Comparator.comparing(Card::place))
            .collect(Collectors.groupingBy(Card::site, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
