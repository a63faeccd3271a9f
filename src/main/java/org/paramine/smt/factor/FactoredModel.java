package org.paramine.smt.factor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paramine.smt.decode.PhraseModel;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.factor.context.ContextScore;
import org.paramine.smt.factor.context.Network;
import org.paramine.smt.factor.word.FactoredLanguage;
import org.paramine.smt.factor.word.Factors;
import org.paramine.smt.feature.Distortion;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.TableScores;
import org.paramine.smt.feature.TargetModel;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;
import org.paramine.smt.phrase.PhrasePair;
import org.paramine.smt.phrase.PhraseTable;

/**
 * A phrase-based model that is run on bundles of factors, with a plan's features beside its own.
 */
public final class FactoredModel implements Model {
  private static final String BACK_OFF = "BackOff0";

  private final FactorPlan plan;
  private final FactoredLanguage source;
  private final FactoredLanguage target;
  private final FactoredTable table;
  private final Map<FactorStep.Predict, Network> networks;
  private final List<Feature> features = new ArrayList<>();

  public FactoredModel(
      PhraseModel surface,
      FactorPlan plan,
      StepModels models,
      FactoredLanguage source,
      FactoredLanguage target) {
    this.plan = plan;
    this.source = source;
    this.target = target;
    Map<FactorStep.Translate, PhraseTable> tables = new HashMap<>(models.tables());
    tables.put(FactorStep.Translate.SURFACE, surface.table());
    table = new FactoredTable(plan, tables, target);
    networks = models.networks();
    surface.features().forEach(feature -> features.add(forBundles(feature)));
    int first = PhrasePair.SCORES;
    for (FactorStep.Mapping step : FactoredTable.scoredSteps(plan)) {
      features.add(new ScoreSlice(new FeatureGroup(plan.nameOf(step), step.scores()), first));
      first += step.scores();
    }
    features.add(new ScoreSlice(new FeatureGroup(BACK_OFF, 1), first));
    models
        .languageModels()
        .forEach(
            (step, lm) -> features.add(new TargetModel(plan.nameOf(step), lm, step.target()::key)));
  }

  private static Feature forBundles(Feature feature) {
    if (feature instanceof TableScores) {
      return new ScoreSlice(feature.group(), 0);
    }
    return feature instanceof Feature.Contextual contextual && !(feature instanceof Distortion)
        ? new OnSurface(contextual)
        : feature;
  }

  /** Rows of a weights file for the features that a plan adds. */
  public static List<String> startingWeights(FactorPlan plan) {
    List<String> rows = new ArrayList<>(List.of(BACK_OFF + "= 1"));
    for (FactorStep step : plan.steps().subList(1, plan.steps().size())) {
      String values =
          step instanceof FactorStep.Translate
              ? "0.05 0.05 0.08 0.2"
              : step instanceof FactorStep.Generate
                  ? "0.02 0.02"
                  : step instanceof FactorStep.Ngrams ? "0.1" : "0.4";
      rows.add(plan.nameOf(step) + "= " + values);
    }
    return rows;
  }

  @Override
  public FeatureLayout layout() {
    return modelOf(List.of()).layout();
  }

  /** Networks look at the whole source, so each sentence gets features and a decoder of its own. */
  private PhraseModel modelOf(List<String> bundles) {
    List<Feature> all = new ArrayList<>(features);
    networks.forEach(
        (step, network) -> all.add(new ContextScore(plan.nameOf(step), network, bundles)));
    return new PhraseModel(table, all, PhraseModel.UNKNOWN_WORD_SCORE);
  }

  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    return (sentence, count) -> {
      Sentence bundled = bundled(sentence);
      Map<List<String>, Derivation> distinct = new LinkedHashMap<>();
      for (Derivation found :
          modelOf(bundled.tokens()).decoder(weights, search).translate(bundled, count)) {
        Derivation plain = surfaces(found);
        distinct.putIfAbsent(plain.tokens(), plain);
      }
      return List.copyOf(distinct.values());
    };
  }

  private Sentence bundled(Sentence sentence) {
    List<Sentence.Given> given = new ArrayList<>();
    for (Sentence.Given each : sentence.given()) {
      List<String> words = target.annotate(each.translation(), null);
      given.add(
          new Sentence.Given(each.start(), each.end(), words, each.probability(), each.isForced()));
    }
    return new Sentence(
        source.annotate(sentence.tokens(), sentence.analysis()),
        given,
        null,
        sentence.constraints());
  }

  private static Derivation surfaces(Derivation derivation) {
    List<Derivation.Phrase> phrases = new ArrayList<>();
    for (Derivation.Phrase phrase : derivation.phrases()) {
      phrases.add(
          new Derivation.Phrase(
              phrase.start(), phrase.end(), Factors.SURFACE.keys(phrase.target())));
    }
    return new Derivation(phrases, derivation.features(), derivation.score());
  }
}
