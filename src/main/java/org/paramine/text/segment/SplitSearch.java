package org.paramine.text.segment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paramine.text.segment.Morph.Kind;

/** Finds the fewest and commonest parts that spell one word, by dynamic programming. */
final class SplitSearch {
  /** Costs are natural logarithms of counts: a further stem must be that much commoner. */
  private static final double STEM_COST = 12;

  private static final double LINK_COST = 1;
  private static final double SUFFIX_COST = 3;
  private static final double SUFFIX_LETTER_COST = 0.5;

  /** Short words are often found in others by chance, so only common ones count, and dearly. */
  private static final double SHORT_STEM_COST = 3;

  private static final double MIN_SHORT_STEM_MERIT = Math.log(StemList.COMMON);

  /** A dearer compound explains too little to be more than chance. */
  private static final double MAX_COST_PER_LETTER = 2.6;

  private static final String HYPHEN = "-";

  private final StemList stemList;
  private final String word;

  /** The cheapest split of each start of the word. */
  private final Map<End, Split> cheapest = new HashMap<>();

  private record End(Kind last, int length) {}

  private record Split(@Nullable Split before, Morph last, double cost) {
    List<Morph> morphs() {
      List<Morph> morphs = before == null ? new ArrayList<>() : before.morphs();
      morphs.add(last);
      return morphs;
    }
  }

  SplitSearch(StemList stemList, String word) {
    this.stemList = stemList;
    this.word = word;
  }

  /** The parts; none if the word cannot be made of what the list knows. */
  List<Morph> best() {
    addStems(null, 0);
    Affixes affixes = stemList.affixes();
    for (int at = 1; at < word.length(); at++) {
      Split beforeStem = cheaper(split(Kind.STEM, at), split(Kind.LINK, at));
      if (beforeStem != null) {
        addStems(beforeStem, at);
      }
      addAffixes(split(Kind.STEM, at), at, Kind.LINK, affixes.links());
      addAffixes(complete(at), at, Kind.SUFFIX, affixes.suffixes());
    }
    Split whole = complete(word.length());
    if (whole == null) {
      return List.of();
    }
    List<Morph> morphs = whole.morphs();
    boolean isCompound = morphs.stream().filter(morph -> morph.kind() == Kind.STEM).count() > 1;
    return isCompound && whole.cost > MAX_COST_PER_LETTER * word.length() ? List.of() : morphs;
  }

  private void addStems(@Nullable Split before, int start) {
    for (int end = start + 1; end <= word.length(); end++) {
      String letters = word.substring(start, end);
      StemList.Stem stem = stemList.stem(letters);
      if (stem == null) {
        continue;
      }
      Morph morph = new Morph(Kind.STEM, letters, stem.word());
      if (letters.length() >= Affixes.MIN_COMPOUND_PART || standsApart(start, end)) {
        add(before, morph, end, STEM_COST - stem.merit());
      } else if (start == 0 && end >= Affixes.MIN_STEM && stem.merit() >= MIN_SHORT_STEM_MERIT) {
        add(before, morph, end, STEM_COST + SHORT_STEM_COST - stem.merit());
      }
    }
  }

  private boolean standsApart(int start, int end) {
    return (start == 0 || word.startsWith(HYPHEN, start - 1))
        && (end == word.length() || word.startsWith(HYPHEN, end));
  }

  private void addAffixes(@Nullable Split before, int start, Kind kind, Set<String> known) {
    int limit = Math.min(word.length(), start + Affixes.MAX_SUFFIX);
    for (int end = start + 1; before != null && end <= limit; end++) {
      String letters = word.substring(start, end);
      if (known.contains(letters)) {
        double cost =
            kind == Kind.LINK ? LINK_COST : SUFFIX_COST + SUFFIX_LETTER_COST * letters.length();
        add(before, Morph.affix(kind, letters), end, cost);
      }
    }
  }

  private void add(@Nullable Split before, Morph morph, int end, double cost) {
    Split split = new Split(before, morph, cost + (before == null ? 0 : before.cost));
    cheapest.merge(new End(morph.kind(), end), split, SplitSearch::cheaper);
  }

  /** The cheapest split with which a word could end here. */
  private @Nullable Split complete(int length) {
    return cheaper(split(Kind.STEM, length), split(Kind.SUFFIX, length));
  }

  private @Nullable Split split(Kind last, int length) {
    return cheapest.get(new End(last, length));
  }

  private static @Nullable Split cheaper(@Nullable Split a, @Nullable Split b) {
    return a == null || (b != null && b.cost < a.cost) ? b : a;
  }
}
