package org.paramine.smt.factor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paramine.smt.factor.word.Bundle;
import org.paramine.smt.phrase.PhrasePair;

/**
 * A translation of a phrase on its way through the steps of a path.
 *
 * @param lead the pair of the first translation step, which fixes length, links and reordering
 * @param words bundles with the factors that are known so far
 * @param probability of the choices so far
 */
record Draft(PhrasePair lead, List<String> words, double probability) {
  /** Each step multiplies the drafts; the decoder tries only 20 options a phrase in any case. */
  private static final int BEAM = 40;

  /** With more factors for the words from {@code start} on, unless they contradict the known. */
  Optional<Draft> with(int start, List<String> more, double chance) {
    List<String> merged = new ArrayList<>(words);
    for (int i = 0; i < more.size(); i++) {
      if (!Bundle.agree(words.get(start + i), more.get(i))) {
        return Optional.empty();
      }
      merged.set(start + i, Bundle.merge(words.get(start + i), more.get(i)));
    }
    return Optional.of(new Draft(lead, merged, probability * chance));
  }

  static List<Draft> likeliest(Stream<Draft> drafts) {
    return drafts
        .sorted(Comparator.comparingDouble(Draft::probability).reversed())
        .limit(BEAM)
        .toList();
  }
}
