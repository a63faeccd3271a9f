package org.paramine.smt.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.paramine.smt.phrase.PhrasePair;
import org.paramine.smt.phrase.PhraseTable;

/** A translation step with its phrase table. */
record TranslationMapper(FactorStep.Translate step, PhraseTable table) implements Mapper {
  /** Where p(e|f) is among a pair's scores. */
  private static final int FORWARD = 2;

  /** The drafts with which a path starts. */
  List<Draft> start(List<String> source) {
    return pairs(source).stream()
        .map(pair -> new Draft(pair, bundles(pair), chance(pair)))
        .toList();
  }

  /** The steps are synchronous: all translate a phrase into the same number of words. */
  @Override
  public List<Draft> expand(List<String> source, List<Draft> drafts) {
    List<Draft> expanded = new ArrayList<>();
    for (Draft own : start(source)) {
      for (Draft draft : drafts) {
        if (draft.words().size() == own.words().size()) {
          draft.with(0, own.words(), own.probability()).ifPresent(expanded::add);
        }
      }
    }
    return Draft.likeliest(expanded.stream());
  }

  /** A pair that the table lacks gets the lowest scores of those that it has, or lower. */
  @Override
  public Function<List<String>, float[]> scorer(List<String> source) {
    Map<List<String>, float[]> scores = new HashMap<>();
    float[] floor = new float[step.scores()];
    Arrays.fill(floor, UNSEEN);
    for (PhrasePair pair : pairs(source)) {
      if (pair.scores().length >= floor.length) {
        scores.put(pair.target(), pair.scores());
        for (int i = 0; i < floor.length; i++) {
          floor[i] = Math.min(floor[i], pair.scores()[i]);
        }
      }
    }
    return target -> scores.getOrDefault(step.target().keys(target), floor);
  }

  private List<PhrasePair> pairs(List<String> source) {
    return table.translations(step.source().keys(source));
  }

  private List<String> bundles(PhrasePair pair) {
    return pair.target().stream().map(step.target()::bundle).toList();
  }

  private static double chance(PhrasePair pair) {
    return pair.scores().length == 0 ? 1 : pair.scores()[FORWARD];
  }
}
