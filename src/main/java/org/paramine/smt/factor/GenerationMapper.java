package org.paramine.smt.factor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.paramine.smt.factor.word.Factor;
import org.paramine.smt.factor.word.Factors;
import org.paramine.smt.factor.word.Inflection;
import org.paramine.smt.factor.word.WordList;

/** A generation step, with relative frequencies from the target's word list. */
final class GenerationMapper implements Mapper {
  /** A lemma's rarer forms would only crowd out other words. */
  private static final int MAX_CHOICES = 12;

  private static final Factors LEMMA_AND_SUFFIX = Factors.of(Factor.LEMMA, Factor.SUFFIX);

  private final FactorStep.Generate step;
  private final Map<String, Map<String, Integer>> counts = new HashMap<>();
  private final Map<String, Integer> givenCounts = new HashMap<>();
  private final Map<String, Integer> madeCounts = new HashMap<>();
  private final Map<String, String> commonestOfLemma = new HashMap<>();

  GenerationMapper(FactorStep.Generate step, WordList words) {
    this.step = step;
    words.counts().forEach(this::count);
  }

  private void count(String word, int count) {
    String given = step.given().key(word);
    String made = step.target().key(word);
    counts.computeIfAbsent(given, any -> new LinkedHashMap<>()).merge(made, count, Integer::sum);
    givenCounts.merge(given, count, Integer::sum);
    madeCounts.merge(made, count, Integer::sum);
    commonestOfLemma.putIfAbsent(Factor.LEMMA.of(word), word);
  }

  @Override
  public List<Draft> expand(List<String> source, List<Draft> drafts) {
    List<Draft> expanded = new ArrayList<>();
    for (Draft draft : drafts) {
      List<Draft> ways = List.of(draft);
      for (int word = 0; word < draft.words().size(); word++) {
        ways = expand(ways, word, choices(draft.words().get(word)));
      }
      expanded.addAll(ways);
    }
    return Draft.likeliest(expanded.stream());
  }

  private static List<Draft> expand(List<Draft> drafts, int word, Map<String, Float> choices) {
    List<Draft> expanded = new ArrayList<>();
    for (Draft draft : drafts) {
      choices.forEach(
          (choice, chance) -> draft.with(word, List.of(choice), chance).ifPresent(expanded::add));
    }
    return Draft.likeliest(expanded.stream());
  }

  /** Bundles of what may be made for a word, with their probabilities. */
  private Map<String, Float> choices(String word) {
    String given = step.given().key(word);
    Map<String, Float> choices = new LinkedHashMap<>();
    counts.getOrDefault(given, Map.of()).entrySet().stream()
        .limit(MAX_CHOICES)
        .forEach(
            made ->
                choices.put(
                    step.target().bundle(made.getKey()),
                    share(made.getValue(), givenCounts, given)));
    if (choices.isEmpty()) {
      unseenForm(word).ifPresent(form -> choices.put(Factors.SURFACE.bundle(form), UNSEEN));
    }
    return choices;
  }

  /** A known lemma with a suffix that it was never seen with. */
  private Optional<String> unseenForm(String word) {
    String model = commonestOfLemma.get(Factor.LEMMA.of(word));
    return model != null
            && step.target().equals(Factors.SURFACE)
            && step.given().members().containsAll(LEMMA_AND_SUFFIX.members())
        ? Inflection.reinflect(model, Factor.SUFFIX.of(word))
        : Optional.empty();
  }

  /** The product over the words of p(given|made), and that of p(made|given). */
  @Override
  public Function<List<String>, float[]> scorer(List<String> source) {
    return target -> {
      float[] scores = {1, 1};
      for (String word : target) {
        String given = step.given().key(word);
        String made = step.target().key(word);
        int count = counts.getOrDefault(given, Map.of()).getOrDefault(made, 0);
        scores[0] *= share(count, madeCounts, made);
        scores[1] *= share(count, givenCounts, given);
      }
      return scores;
    };
  }

  private static float share(int count, Map<String, Integer> totals, String key) {
    return count == 0 ? UNSEEN : (float) count / totals.getOrDefault(key, count);
  }
}
