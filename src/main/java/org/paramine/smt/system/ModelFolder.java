package org.paramine.smt.system;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.paramine.io.AtomicFiles;
import org.paramine.io.FormatVersion;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.lm.LanguageModel;
import org.paramine.smt.decode.PhraseModel;
import org.paramine.smt.decode.SearchSettings;
import org.paramine.smt.feature.Distortion;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.LexicalReordering;
import org.paramine.smt.feature.OperationModel;
import org.paramine.smt.feature.Penalty;
import org.paramine.smt.feature.PhraseEvidence;
import org.paramine.smt.feature.TableScores;
import org.paramine.smt.feature.TargetModel;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.model.Weights;
import org.paramine.smt.phrase.PhrasePair;
import org.paramine.smt.phrase.StoredPhraseTable;
import org.paramine.smt.phrase.VerbatimGuard;
import org.paramine.text.Language;
import org.paramine.text.token.Preparation;

/** The files of a system that we trained. */
record ModelFolder(Path folder) implements SystemStore {
  static final FormatVersion FORMAT = new FormatVersion("translation system", 1);

  static final String SOURCE = "source";
  static final String TARGET = "target";
  static final String PHRASES = "phrases.bin";
  static final String WORD_MODEL = "words.lm";
  static final String CLASSES = "classes.tsv";
  static final String CLASS_MODEL = "classes.lm";
  static final String OPERATION_MODEL = "operations.lm";

  private static final String DESCRIPTION = "system.properties";
  private static final String DISTORTION_LIMIT = "distortion-limit";
  private static final String WEIGHTS = "weights.txt";
  private static final String UNTUNED_WEIGHTS = "weights.untuned.txt";
  private static final String PREVIOUS_WEIGHTS = "weights.previous.txt";

  /** Round figures that hold across language pairs and sizes of corpus. */
  private static final List<String> STARTING_WEIGHTS =
      List.of(
          "WordPenalty0= -1.0",
          "PhrasePenalty0= 0.2",
          "TranslationModel0= 0.3 0.12 0.22 0.08",
          "PhraseEvidence0= 0.5 0 -0.1",
          "LexicalReordering0= 0.3 0.15 0.2 0.25 0.25 0.2",
          "Distortion0= 0.08");

  private static final List<String> ONE_MODEL_WEIGHTS = List.of("LM0= 0.55");

  private static final List<String> THREE_MODEL_WEIGHTS =
      List.of("LM0= 0.33", "ClassLM0= 0.2", "OperationLM0= 0.15");

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Describes the system and gives it its first weights, once the models are written. */
  void finish(TrainingSettings settings, int distortionLimit) throws IOException {
    List<String> description = new ArrayList<>(RowCounts.describe(folder));
    description.addAll(
        List.of(
            "system=phrase",
            "source=" + settings.languages().source().code(),
            "target=" + settings.languages().target().code(),
            "tokenized=" + settings.tokenized(),
            DISTORTION_LIMIT + "=" + distortionLimit,
            "moses-features-only=" + settings.mosesFeaturesOnly()));
    AtomicFiles.writeLines(file(DESCRIPTION), description);
    List<String> weights = new ArrayList<>(STARTING_WEIGHTS);
    weights.addAll(settings.mosesFeaturesOnly() ? ONE_MODEL_WEIGHTS : THREE_MODEL_WEIGHTS);
    AtomicFiles.writeLines(file(WEIGHTS), weights);
    AtomicFiles.writeLines(file(UNTUNED_WEIGHTS), weights);
    FORMAT.stamp(folder);
  }

  @Override
  public TranslationSystem open(Progress progress) throws IOException {
    FORMAT.check(folder);
    Properties description = new Properties();
    description.load(new StringReader(TextFiles.read(file(DESCRIPTION), progress)));
    if (!property(description, "system").equals("phrase")) {
      throw InputException.in(
          file(DESCRIPTION), "names an unknown kind of system; upgrade paramine");
    }
    RowCounts.check(folder, description);
    PhraseModel model =
        new PhraseModel(
            new VerbatimGuard(StoredPhraseTable.open(file(PHRASES))),
            features(Boolean.parseBoolean(property(description, "moses-features-only")), progress),
            PhraseModel.UNKNOWN_WORD_SCORE);
    return new TranslationSystem(
        model,
        Weights.read(file(WEIGHTS), model.layout()),
        Weights.read(file(UNTUNED_WEIGHTS), model.layout()),
        SearchSettings.of(distortionLimit(description)),
        Preparation.read(file(SOURCE)),
        Preparation.read(file(TARGET)),
        Language.of(property(description, "target")),
        Boolean.parseBoolean(property(description, "tokenized")));
  }

  private int distortionLimit(Properties description) {
    String limit = property(description, DISTORTION_LIMIT).strip();
    if (!limit.matches("\\d{1,9}")) {
      throw InputException.in(file(DESCRIPTION), "the distortion limit is no number; correct it");
    }
    return Integer.parseInt(limit);
  }

  private String property(Properties description, String key) {
    String value = description.getProperty(key);
    if (value == null) {
      throw InputException.in(file(DESCRIPTION), "lacks '" + key + "'; train the model again");
    }
    return value;
  }

  private List<Feature> features(boolean mosesFeaturesOnly, Progress progress) throws IOException {
    LanguageModel words = LanguageModel.read(file(WORD_MODEL), progress);
    List<Feature> features =
        new ArrayList<>(
            List.of(
                Penalty.perWord("WordPenalty0"),
                Penalty.perPhrase("PhrasePenalty0"),
                new TableScores(new FeatureGroup("TranslationModel0", PhrasePair.SCORES)),
                new PhraseEvidence("PhraseEvidence0"),
                new LexicalReordering("LexicalReordering0"),
                new Distortion("Distortion0"),
                new TargetModel("LM0", words, UnaryOperator.identity())));
    if (!mosesFeaturesOnly) {
      LanguageModel classes = LanguageModel.read(file(CLASS_MODEL), progress);
      LanguageModel operations = LanguageModel.read(file(OPERATION_MODEL), progress);
      features.add(new TargetModel("ClassLM0", classes, ClassMap.read(file(CLASSES))));
      features.add(new OperationModel("OperationLM0", operations));
    }
    return features;
  }

  @Override
  public void replaceWeights(Weights weights) throws IOException {
    AtomicFiles.writeBytes(file(PREVIOUS_WEIGHTS), out -> Files.copy(file(WEIGHTS), out));
    weights.write(file(WEIGHTS));
  }

  void replaceDistortionLimit(int limit) throws IOException {
    List<String> lines = new ArrayList<>(TextFiles.readLines(file(DESCRIPTION), Progress.SILENT));
    lines.replaceAll(
        line -> line.startsWith(DISTORTION_LIMIT) ? DISTORTION_LIMIT + "=" + limit : line);
    AtomicFiles.writeLines(file(DESCRIPTION), lines);
  }

  @Override
  public Path tuningFolder() {
    return file("tuning");
  }
}
