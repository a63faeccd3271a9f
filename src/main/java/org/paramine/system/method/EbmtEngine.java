package org.paramine.system.method;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.ebmt.ExampleModel;
import org.paramine.ebmt.classes.BilingualClusters;
import org.paramine.ebmt.classes.CalendarClasses;
import org.paramine.ebmt.classes.ClassList;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.ebmt.classes.Member;
import org.paramine.ebmt.classes.MemberFile;
import org.paramine.ebmt.classes.RuleInduction;
import org.paramine.ebmt.match.ExampleBase;
import org.paramine.io.Json;
import org.paramine.smt.engine.Model;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.rule.extract.CorpusFile;
import org.paramine.text.token.Preparation;

/** Stores the examples themselves, and matches each sentence against them. */
final class EbmtEngine implements Engine {
  private static final String EXAMPLES = "examples.bin";
  private static final String SWITCHES = "examples.json";
  private static final String LISTED_CLASSES = "listed-classes.tsv";
  private static final String LEARNT_CLASSES = "learnt-classes.tsv";

  /** Round figures that hold across language pairs and sizes of corpus. */
  private static final List<String> STARTING_WEIGHTS =
      List.of(
          "PhrasePenalty0= 0.25",
          "TranslationModel0= 0.32 0.15 0.17 0.12 0.15 0.12",
          "PhraseEvidence0= 0.25 0 -0.1",
          "MatchQuality0= 0.07 0.25 0.2",
          "LexicalReordering0= 0.27 0.1 0.27 0.25 0.15 0.17",
          "Distortion0= 0.02",
          "LM0= 0.38",
          "ClassLM0= 0.2");

  private static final List<String> OVERLAP_WEIGHTS =
      List.of("Overlap0= 0.27 0.1 0.22 0.12 -0.03", "Overlap1= 0.3 0 0.3 0 0");

  private record Switches(boolean overlap, boolean generalization) {}

  @Override
  public Trained train(Training training) throws IOException {
    ExampleChoices choices = training.settings().methods().examples();
    if (choices.generalization()) {
      // First, so that a fault in the user's list is reported at once.
      MemberFile.write(listedClasses(training, choices.classes()), training.file(LISTED_CLASSES));
    }
    AlignedCorpus corpus = training.aligned();
    CorpusFile.write(corpus, training.file(EXAMPLES));
    TargetModels.train(training);
    if (choices.generalization()) {
      training.progress().note("Clustering words and inducing transfer rules");
      List<Member> learnt = new ArrayList<>(BilingualClusters.learn(corpus));
      learnt.addAll(RuleInduction.learn(corpus));
      MemberFile.write(learnt, training.file(LEARNT_CLASSES));
    }
    Json.write(training.file(SWITCHES), new Switches(choices.overlap(), choices.generalization()));
    return new Trained(corpus.size(), STARTING_WEIGHTS, DistortionLimit.fitting(corpus.links()))
        .plusWeights(choices.overlap() ? OVERLAP_WEIGHTS : List.of())
        .plusWeights(List.of("WordPenalty0= " + -wordBonus(corpus, choices.overlap())));
  }

  /** Gives untuned translations about the right length. Overlap pays for the familiar words. */
  private static double wordBonus(AlignedCorpus corpus, boolean overlap) {
    double novelty = TargetModels.novelty(corpus.target());
    return overlap ? 1.55 * novelty : 0.75 + 0.85 * novelty;
  }

  private static List<Member> listedClasses(Training training, @Nullable Path file)
      throws IOException {
    Preparation source = TextSide.read(training.file(TextSide.SOURCE_FOLDER)).preparation();
    Preparation target = TextSide.read(training.file(TextSide.TARGET_FOLDER)).preparation();
    List<Member> members = new ArrayList<>();
    if (file != null) {
      members.addAll(ClassList.read(file, source, target, training.progress()));
    }
    members.addAll(CalendarClasses.of(training.settings().languages(), source, target));
    return members;
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    Switches switches = Json.read(system.file(SWITCHES), Switches.class);
    EquivalenceClasses classes =
        switches.generalization()
            ? EquivalenceClasses.of(
                MemberFile.read(system.file(LISTED_CLASSES)),
                MemberFile.read(system.file(LEARNT_CLASSES)))
            : EquivalenceClasses.NONE;
    var base = new ExampleBase(CorpusFile.read(system.file(EXAMPLES)), classes);
    return new ExampleModel(
        system.languages(), base, TargetModels.open(system), switches.overlap());
  }
}
