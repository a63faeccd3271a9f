package org.paramine.smt.factor;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paramine.smt.factor.word.Factor;
import org.paramine.smt.factor.word.FactoredLanguage;
import org.paramine.smt.phrase.PhrasePair;
import org.paramine.smt.phrase.PhraseTable;

/**
 * Makes the translations of a phrase of bundles by the paths of a plan. A pair's scores are those
 * of its path's first step, then those of each of {@link #scoredSteps}, then one whose logarithm is
 * -1 if the path was not the first.
 */
final class FactoredTable implements PhraseTable {
  /** Holds the cache to about 100 MB. */
  private static final int MAX_CACHED_PHRASES = 20_000;

  private static final float BACKED_OFF = (float) Math.exp(-1);

  /** Only the table of surfaces guards numbers and addresses against change. */
  private static final Pattern VERBATIM = Pattern.compile("\\p{Nd}|.@.|://|^www\\.");

  private final List<List<FactorStep.Mapping>> paths;
  private final List<FactorStep.Mapping> scored;
  private final Map<FactorStep.Mapping, Mapper> mappers;
  private final FactoredLanguage target;
  private final int longestSource;
  private final Map<List<String>, List<PhrasePair>> cache = new ConcurrentHashMap<>();

  /**
   * @param tables for the plan's translation steps, and for that of surfaces
   */
  FactoredTable(
      FactorPlan plan, Map<FactorStep.Translate, PhraseTable> tables, FactoredLanguage target) {
    this.target = target;
    paths =
        Stream.concat(
                plan.paths().stream(),
                Stream.of(List.<FactorStep.Mapping>of(FactorStep.Translate.SURFACE)))
            .toList();
    scored = scoredSteps(plan);
    mappers = new HashMap<>();
    tables.forEach((step, table) -> mappers.put(step, new TranslationMapper(step, table)));
    for (FactorStep.Mapping step : plan.mappings()) {
      if (step instanceof FactorStep.Generate generate) {
        mappers.put(step, new GenerationMapper(generate, target.words()));
      }
    }
    longestSource = tables.values().stream().mapToInt(PhraseTable::longestSource).max().orElse(1);
  }

  /** The steps with features of their own: all but the first, whose are the phrase system's. */
  static List<FactorStep.Mapping> scoredSteps(FactorPlan plan) {
    return plan.mappings().subList(1, plan.mappings().size());
  }

  @Override
  public int longestSource() {
    return longestSource;
  }

  @Override
  public List<PhrasePair> translations(List<String> source) {
    List<PhrasePair> pairs = cache.get(source);
    if (pairs == null) {
      pairs = make(source);
      if (cache.size() >= MAX_CACHED_PHRASES) {
        cache.clear();
      }
      if (!pairs.isEmpty()) {
        cache.put(source, pairs);
      }
    }
    return pairs;
  }

  private List<PhrasePair> make(List<String> source) {
    for (int path = 0; path < paths.size(); path++) {
      List<Draft> drafts = follow(paths.get(path), source);
      if (!drafts.isEmpty()) {
        return path == 0 || needs(source, path) ? scored(source, drafts, path > 0) : List.of();
      }
    }
    return List.of();
  }

  /** Whether a phrase has a word that no path before this one can translate. */
  private boolean needs(List<String> source, int path) {
    return source.stream()
        .anyMatch(
            word ->
                paths.stream()
                    .limit(path)
                    .allMatch(steps -> follow(steps, List.of(word)).isEmpty()));
  }

  private List<Draft> follow(List<FactorStep.Mapping> path, List<String> source) {
    if (!path.get(0).equals(FactorStep.Translate.SURFACE)
        && source.stream().anyMatch(word -> VERBATIM.matcher(Factor.SURFACE.of(word)).find())) {
      return List.of();
    }
    List<Draft> drafts = ((TranslationMapper) mapper(path.get(0))).start(source);
    Set<Factor> known = EnumSet.copyOf(path.get(0).target().members());
    for (FactorStep.Mapping step : path.subList(1, path.size())) {
      if (!drafts.isEmpty()
          && !known.contains(Factor.SURFACE)
          && known.addAll(step.target().members())) {
        drafts = mapper(step).expand(source, drafts);
      }
    }
    return drafts;
  }

  private List<PhrasePair> scored(List<String> source, List<Draft> drafts, boolean isBackOff) {
    var scorers = scored.stream().map(step -> mapper(step).scorer(source)).toList();
    List<PhrasePair> pairs = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      PhrasePair lead = draft.lead();
      List<String> words = draft.words().stream().map(target::complete).toList();
      FloatArrayList scores = new FloatArrayList();
      if (lead.scores().length > 0) {
        scores.addElements(0, lead.scores(), 0, PhrasePair.SCORES);
        for (int i = 0; i < scorers.size(); i++) {
          scores.addElements(scores.size(), scorers.get(i).apply(words), 0, scored.get(i).scores());
        }
        scores.add(isBackOff ? BACKED_OFF : 1);
      }
      pairs.add(
          new PhrasePair(
              source,
              words,
              lead.links(),
              lead.count(),
              scores.toFloatArray(),
              lead.orientations()));
    }
    return pairs;
  }

  private Mapper mapper(FactorStep.Mapping step) {
    return Objects.requireNonNull(mappers.get(step));
  }
}
