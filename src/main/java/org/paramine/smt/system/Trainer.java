package org.paramine.smt.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paramine.align.word.Links;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.io.StageCount;
import org.paramine.io.Tally;
import org.paramine.lm.KneserNey;
import org.paramine.smt.feature.Operations;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.phrase.PhraseTableBuilder;
import org.paramine.text.Language;
import org.paramine.text.Vocabulary;
import org.paramine.text.token.LengthFilter;
import org.paramine.text.token.Preparation;

/** Trains a phrase-based system and stores it as a {@link ModelFolder}. */
public final class Trainer {
  private static final int CLASS_MODEL_ORDER = 7;
  private static final int OPERATION_MODEL_ORDER = 5;

  /** Lines that are held as strings of tokens at a time. */
  private static final int BATCH_LINES = 20_000;

  private final TrainingSettings settings;
  private final ModelFolder folder;
  private final Progress progress;
  private final Vocabulary sourceWords = new Vocabulary();
  private final Vocabulary targetWords = new Vocabulary();
  private final Tally tally = new Tally("Train", "sentence pairs");

  private Trainer(TrainingSettings settings, ModelFolder folder, Progress progress) {
    this.settings = settings;
    this.folder = folder;
    this.progress = progress;
  }

  public static TrainingSummary train(
      List<String> source,
      List<String> target,
      TrainingSettings settings,
      Path model,
      Progress progress)
      throws IOException {
    return train(new TrainingText(source, target, List.of(), null), settings, model, progress);
  }

  /** An earlier system in {@code model} is replaced once the new one is whole. */
  public static TrainingSummary train(
      TrainingText text, TrainingSettings settings, Path model, Progress progress)
      throws IOException {
    ModelFolder.FORMAT.checkReplaceable(model);
    AtomicReference<TrainingSummary> summary = new AtomicReference<>();
    AtomicFiles.replaceDirectory(
        model,
        partial ->
            summary.set(new Trainer(settings, new ModelFolder(partial), progress).train(text)));
    return Objects.requireNonNull(summary.get());
  }

  private TrainingSummary train(TrainingText text) throws IOException {
    progress.note("Preparing the text");
    List<String> allTarget =
        Stream.concat(text.target().stream(), text.monolingual().stream()).toList();
    List<int[]> source =
        prepare(text.source(), settings.languages().source(), sourceWords, ModelFolder.SOURCE);
    List<int[]> target =
        prepare(allTarget, settings.languages().target(), targetWords, ModelFolder.TARGET);
    AlignedCorpus corpus = align(source, target, text);
    long phrasePairs =
        PhraseTableBuilder.build(
            corpus, settings.phrases(), folder.file(ModelFolder.PHRASES), progress);
    if (phrasePairs == 0) {
      throw new InputException(
          "no phrase pair could be learnt; give more text, and check that its lines match");
    }
    trainLanguageModels(target.stream().filter(line -> line.length > 0).toList(), corpus);
    folder.finish(settings, DistortionLimit.fitting(corpus.links()));
    return new TrainingSummary(tally.count(), phrasePairs);
  }

  private List<int[]> prepare(List<String> lines, Language language, Vocabulary words, String side)
      throws IOException {
    Preparation preparation =
        settings.tokenized() ? Preparation.tokenized() : Preparation.learn(language, lines);
    preparation.write(folder.file(side));
    List<int[]> sentences = new ArrayList<>(lines.size());
    for (int start = 0; start < lines.size(); start += BATCH_LINES) {
      List<String> batch = lines.subList(start, Math.min(lines.size(), start + BATCH_LINES));
      for (List<String> tokens : Parallel.map(batch, preparation::prepare)) {
        sentences.add(words.intern(tokens));
      }
    }
    return sentences;
  }

  private AlignedCorpus align(List<int[]> source, List<int[]> target, TrainingText text) {
    List<Integer> usable =
        IntStream.range(0, source.size())
            .filter(line -> admit(source.get(line).length, target.get(line).length))
            .boxed()
            .toList();
    if (usable.isEmpty()) {
      StageCount count = tally.count();
      throw new InputException(
          "there is no sentence pair to train on%s; give parallel text with a sentence on each line"
              .formatted(count.lost().isEmpty() ? "" : " (left out: " + count.lost() + ")"));
    }
    List<int[]> keptSource = usable.stream().map(source::get).toList();
    List<int[]> keptTarget = usable.stream().map(target::get).toList();
    List<Links> given = text.links();
    List<Links> links =
        given == null
            ? settings.aligner().align(keptSource, sourceWords, keptTarget, targetWords, progress)
            : usable.stream().map(given::get).toList();
    return new AlignedCorpus(keptSource, sourceWords, keptTarget, targetWords, links);
  }

  private boolean admit(int sourceLength, int targetLength) {
    LengthFilter filter = LengthFilter.DEFAULT;
    if (filter.accepts(sourceLength, targetLength)) {
      tally.keep();
      return true;
    }
    if (Math.min(sourceLength, targetLength) == 0) {
      tally.lose("a side is blank");
    } else if (Math.max(sourceLength, targetLength) > filter.maxTokens()) {
      tally.lose("longer than " + filter.maxTokens() + " tokens");
    } else {
      tally.lose("lengths too different");
    }
    return false;
  }

  private void trainLanguageModels(List<int[]> target, AlignedCorpus corpus) throws IOException {
    progress.note("Training language models");
    IntFunction<List<String>> words =
        line -> Arrays.stream(target.get(line)).mapToObj(targetWords::word).toList();
    KneserNey.train(sentences(target.size(), words), settings.order(), progress)
        .write(folder.file(ModelFolder.WORD_MODEL));
    if (settings.mosesFeaturesOnly()) {
      return;
    }
    // The discounts of these two often fall back to defaults; that is no news for the user.
    ClassMap classes = ClassMap.learn(target, targetWords);
    classes.write(folder.file(ModelFolder.CLASSES));
    IntFunction<List<String>> classed = line -> words.apply(line).stream().map(classes).toList();
    KneserNey.train(sentences(target.size(), classed), CLASS_MODEL_ORDER, Progress.SILENT)
        .write(folder.file(ModelFolder.CLASS_MODEL));
    IntFunction<List<String>> operations =
        line ->
            Operations.ofSentence(
                corpus.sourceSentence(line), corpus.targetSentence(line), corpus.links().get(line));
    KneserNey.train(sentences(corpus.size(), operations), OPERATION_MODEL_ORDER, Progress.SILENT)
        .write(folder.file(ModelFolder.OPERATION_MODEL));
  }

  /** Sentences that are made as they are read, so that the corpus is never held as strings. */
  private static Iterable<List<String>> sentences(int count, IntFunction<List<String>> sentence) {
    return () -> IntStream.range(0, count).mapToObj(sentence).iterator();
  }
}
