package org.paramine.smt.chart;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.lm.TextPieces;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.Scores;
import org.paramine.smt.feature.TargetModel;
import org.paramine.smt.model.Weights;

/** Runs the features that need no sentence, under one set of weights. Thread-safe. */
public final class RuleScorer {
  private final double[] weights;
  private final List<Placed<Feature.Local>> local = new ArrayList<>();
  private final List<Placed<SpanFeature>> spanFeatures = new ArrayList<>();
  private final Joiner[] models;
  private final int stateSize;

  /** A feature, and where its weights start. */
  record Placed<F>(F feature, int offset) {}

  private record Joiner(TargetModel feature, TextPieces pieces, int offset) {}

  public RuleScorer(ChartFeatures features, Weights weights) {
    this.weights = weights.values();
    List<Joiner> found = new ArrayList<>();
    int size = 0;
    for (Feature feature : features.features()) {
      int offset = weights.layout().offset(feature.group().name());
      if (feature instanceof Feature.Local alone) {
        local.add(new Placed<>(alone, offset));
      } else if (feature instanceof TargetModel model) {
        TextPieces pieces = model.model().pieces(size);
        found.add(new Joiner(model, pieces, offset));
        size += pieces.stateSize();
      } else {
        throw new IllegalArgumentException(
            feature.group().name() + " needs a left-to-right search");
      }
    }
    for (SpanFeature feature : features.spanFeatures()) {
      spanFeatures.add(new Placed<>(feature, weights.layout().offset(feature.group().name())));
    }
    models = found.toArray(new Joiner[0]);
    stateSize = size;
  }

  /** {@code bonus} is a score that belongs to no feature. */
  public ScoredRule score(ChartRule rule, double bonus) {
    return score(rule, bonus, newScores(null));
  }

  /** The {@code limit} rules that score best on their own. */
  public List<ScoredRule> best(List<ChartRule> rules, int limit) {
    List<ScoredRule> scored = new ArrayList<>(rules.size());
    for (ChartRule rule : rules) {
      scored.add(score(rule, 0));
    }
    scored.sort((a, b) -> Double.compare(b.score, a.score));
    return List.copyOf(scored.subList(0, Math.min(limit, scored.size())));
  }

  ScoredRule score(ChartRule rule, double bonus, Scores scores) {
    for (Placed<Feature.Local> placed : local) {
      placed.feature.score(rule.pair(), scores.at(placed.offset));
    }
    int[][] ids = new int[models.length][];
    Arrays.setAll(ids, model -> models[model].feature.ids(rule.pair()));
    IntArrayList parts = new IntArrayList(rule.target().length);
    List<int[]> runs = new ArrayList<>(2);
    int word = 0;
    for (int symbol : rule.target()) {
      if (symbol != ChartRule.WORD) {
        parts.add(symbol);
        continue;
      }
      if (parts.isEmpty() || parts.topInt() != ChartRule.WORD) {
        parts.add(ChartRule.WORD);
        runs.add(new int[stateSize]);
      }
      for (int model = 0; model < models.length; model++) {
        float logProbability =
            models[model].pieces.append(runs.get(runs.size() - 1), ids[model][word]);
        scores.at(models[model].offset).add(0, Scores.LN_10 * logProbability);
      }
      word++;
    }
    return new ScoredRule(
        rule, bonus + scores.takeTotal(), parts.toIntArray(), runs.toArray(new int[0][]));
  }

  /** Scores the seams between a rule's words and its tails, and returns the state of the whole. */
  int[] join(ScoredRule rule, Item[] tails, Scores scores) {
    int[] state = new int[stateSize];
    for (Joiner model : models) {
      double change = 0;
      int run = 0;
      for (int part : rule.parts) {
        change +=
            model.pieces.join(state, part == ChartRule.WORD ? rule.runs[run++] : tails[part].state);
      }
      scores.at(model.offset).add(0, Scores.LN_10 * change);
    }
    return state;
  }

  /** The state at the start of a sentence. */
  int[] beginning() {
    int[] state = new int[stateSize];
    for (Joiner model : models) {
      model.pieces.begin(state);
    }
    return state;
  }

  /** Scores what it takes to make a whole sentence of a translation with this state. */
  void finish(int[] state, Scores scores) {
    int[] whole = beginning();
    for (Joiner model : models) {
      double change = model.pieces.join(whole, state) + model.pieces.end(whole);
      scores.at(model.offset).add(0, Scores.LN_10 * change);
    }
  }

  List<Placed<SpanFeature>> spanFeatures() {
    return spanFeatures;
  }

  int dimensions() {
    return weights.length;
  }

  /** A receiver of values for one thread, which also adds them to {@code vector} if given. */
  Scores newScores(double @Nullable [] vector) {
    return new Scores(weights, vector);
  }
}
