package org.paramine.ebmt;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paramine.smt.phrase.PhrasePair;
import org.paramine.smt.phrase.PhraseTable;
import org.paramine.smt.phrase.VerbatimGuard;

/** The fragments of one sentence, which the decoder takes as its phrase table. */
final class FragmentLattice implements PhraseTable {
  private final Map<List<String>, Map<List<String>, ExampleFragment>> bySource = new HashMap<>();
  private final IdentityHashMap<PhrasePair, ExampleFragment> byPair = new IdentityHashMap<>();
  private int longest = 1;

  /** Of two fragments with the same words, the first stays. */
  void add(ExampleFragment fragment) {
    PhrasePair pair = fragment.pair();
    if (VerbatimGuard.keeps(pair)
        && bySource
                .computeIfAbsent(pair.source(), unused -> new LinkedHashMap<>())
                .putIfAbsent(pair.target(), fragment)
            == null) {
      byPair.put(pair, fragment);
      longest = Math.max(longest, pair.source().size());
    }
  }

  Collection<ExampleFragment> fragments(List<String> source) {
    return bySource.getOrDefault(source, Map.of()).values();
  }

  @Nullable ExampleFragment find(List<String> source, List<String> target) {
    return bySource.getOrDefault(source, Map.of()).get(target);
  }

  /** Null for a translation that the user gave in the input. */
  @Nullable ExampleFragment of(PhrasePair pair) {
    return byPair.get(pair);
  }

  @Override
  public List<PhrasePair> translations(List<String> source) {
    return fragments(source).stream().map(ExampleFragment::pair).toList();
  }

  @Override
  public int longestSource() {
    return longest;
  }
}
