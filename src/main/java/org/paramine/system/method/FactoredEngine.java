package org.paramine.system.method;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.io.TextFiles;
import org.paramine.smt.engine.Model;
import org.paramine.smt.factor.FactorPlan;
import org.paramine.smt.factor.FactorStep;
import org.paramine.smt.factor.FactoredModel;
import org.paramine.smt.factor.StepModels;
import org.paramine.smt.factor.context.Network;
import org.paramine.smt.factor.context.NetworkTrainer;
import org.paramine.smt.factor.word.Factor;
import org.paramine.smt.factor.word.FactoredLanguage;
import org.paramine.smt.factor.word.Factors;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.phrase.PhraseTableBuilder;
import org.paramine.smt.phrase.StoredPhraseTable;
import org.paramine.text.LanguagePair;

/** Phrase-based translation of words and their factors. */
final class FactoredEngine implements Engine {
  private static final String STEPS = "factors/steps.txt";
  private static final String SOURCE = "factors/source";
  private static final String TARGET = "factors/target";

  /** Factors with few values, such as tags, fill longer n-grams than words do. */
  private static final int COARSE_ORDER = 7;

  private final PhraseEngine phrases = new PhraseEngine();

  @Override
  public Trained train(Training unaligned) throws IOException {
    FactorPlan plan = planOf(unaligned);
    Training training = unaligned.withSource(unaligned.source(), unaligned.aligned().links());
    Trained trained = phrases.train(training);
    training.progress().note("Finding the factors");
    LanguagePair languages = training.settings().languages();
    var source = FactoredSide.learn(languages.source(), training.source(), training.file(SOURCE));
    var target = FactoredSide.learn(languages.target(), training.target(), training.file(TARGET));
    AtomicFiles.writeLines(training.file(STEPS), List.of(plan.toString()));
    for (FactorStep step : plan.steps()) {
      train(step, training, source, target, training.file(fileOf(plan, step)));
    }
    return trained.plusWeights(FactoredModel.startingWeights(plan));
  }

  private static FactorPlan planOf(Training training) {
    LanguagePair languages = training.settings().languages();
    Set<Factor> source = FactoredSide.available(languages.source(), training.source());
    Set<Factor> target = FactoredSide.available(languages.target(), training.target());
    String chosen = training.settings().methods().factors();
    FactorPlan plan =
        chosen == null ? FactorPlan.standard(source, target) : FactorPlan.parse(chosen);
    require(plan.sourceFactors(), source, "source");
    require(plan.targetFactors(), target, "target");
    return plan;
  }

  private static void require(Set<Factor> needed, Set<Factor> available, String side) {
    for (Factor factor : needed) {
      if (!available.contains(factor)) {
        throw new InputException(
            ("the steps need the %s's %s, which its text lacks; give CoNLL-U or"
                    + " form|lemma|tag|relation text, or change the steps")
                .formatted(side, factor));
      }
    }
  }

  private static void train(
      FactorStep step, Training training, FactoredSide source, FactoredSide target, Path file)
      throws IOException {
    if (step instanceof FactorStep.Translate translate
        && !step.equals(FactorStep.Translate.SURFACE)) {
      AlignedCorpus corpus =
          aligned(training, source.view(translate.source()), target.view(translate.target()));
      PhraseTableBuilder.build(corpus, training.settings().phrases(), file, training.progress());
    } else if (step instanceof FactorStep.Ngrams) {
      trainLanguageModel(step.target(), training, target, file);
    } else if (step instanceof FactorStep.Predict predict) {
      Network network = network(predict, source.language(), target.language());
      NetworkTrainer.train(
          network, aligned(training, source.bundles(), target.bundles()), training.progress());
      network.write(file);
    }
  }

  private static AlignedCorpus aligned(Training training, Half source, Half target) {
    return training
        .withSource(source, training.links())
        .withTarget(target, List.of(), training.links())
        .aligned();
  }

  private static void trainLanguageModel(
      Factors factors, Training training, FactoredSide target, Path file) throws IOException {
    Half all = new Half(training.allTarget(), training.target().words(), null);
    IntFunction<List<String>> bundles =
        line ->
            line < target.bundles().size()
                ? target.bundles().tokens(line)
                : target.language().annotate(all.tokens(line), null);
    boolean isCoarse =
        Collections.disjoint(factors.members(), List.of(Factor.SURFACE, Factor.LEMMA));
    int order = isCoarse ? COARSE_ORDER : training.settings().order();
    TargetModels.trainAuxiliary(all.size(), line -> factors.keys(bundles.apply(line)), order, file);
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    FactorPlan plan = FactorPlan.parse(TextFiles.read(system.file(STEPS), system.progress()));
    FactoredLanguage source = FactoredSide.read(system.languages().source(), system.file(SOURCE));
    FactoredLanguage target = FactoredSide.read(system.languages().target(), system.file(TARGET));
    var models = new StepModels(new HashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (FactorStep step : plan.steps()) {
      String name = fileOf(plan, step);
      if (step instanceof FactorStep.Translate translate
          && !step.equals(FactorStep.Translate.SURFACE)) {
        models.tables().put(translate, StoredPhraseTable.open(system.file(name)));
      } else if (step instanceof FactorStep.Ngrams ngrams) {
        models.languageModels().put(ngrams, TargetModels.read(system, name));
      } else if (step instanceof FactorStep.Predict predict) {
        Network network = network(predict, source, target);
        network.read(system.file(name));
        models.networks().put(predict, network);
      }
    }
    return new FactoredModel(phrases.open(system), plan, models, source, target);
  }

  private static Network network(
      FactorStep.Predict step, FactoredLanguage source, FactoredLanguage target) {
    return new Network(step.source(), source.words(), step.target(), target.words());
  }

  private static String fileOf(FactorPlan plan, FactorStep step) {
    return "factors/" + plan.nameOf(step) + ".bin";
  }
}
