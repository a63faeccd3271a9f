package org.paramine.system.method;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paramine.io.AtomicFiles;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.tree.Forest;
import org.paramine.smt.tree.ShallowParser;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Tree;
import org.paramine.syntax.chunk.Chunker;
import org.paramine.syntax.chunk.CrfChunker;
import org.paramine.text.Language;

/** Where a tree-to-string system gets its trees from: the user's parser, or else our chunks. */
final class SourceTrees {
  /** A file that marks a system as trained on the user's trees. */
  private static final String GIVEN = "given-trees.txt";

  /** A copy of the user's chunker. */
  private static final String CHUNKER = "chunker";

  private final boolean areGiven;
  private final ShallowParser parser;
  private final Progress progress;
  private final AtomicBoolean hasWarned = new AtomicBoolean();

  private SourceTrees(Path folder, Language language, Progress progress) throws IOException {
    Path own = Files.exists(folder.resolve(CHUNKER)) ? folder.resolve(CHUNKER) : null;
    boolean hasChunker = own != null || Chunker.isBuiltIn(language);
    this.areGiven = Files.exists(folder.resolve(GIVEN));
    this.parser = new ShallowParser(hasChunker ? Chunker.open(language, own) : null);
    this.progress = progress;
  }

  static SourceTrees open(StoredSystem system) throws IOException {
    return new SourceTrees(system.folder(), system.languages().source(), system.progress());
  }

  /** The trees of the training text. What it takes to get more like them goes into the folder. */
  static List<Forest> train(Training training) throws IOException {
    Half source = training.source();
    List<Analysis> analyses = source.analyses();
    if (analyses != null && analyses.stream().anyMatch(each -> each.tree() != null)) {
      AtomicFiles.writeLines(training.file(GIVEN), List.of("The source came with its trees."));
    }
    Path chunker = training.settings().methods().chunker();
    if (chunker != null) {
      CrfChunker.read(chunker).write(training.file(CHUNKER));
    }
    Language language = training.settings().languages().source();
    SourceTrees trees = new SourceTrees(training.folder(), language, training.progress());
    if (!trees.areGiven && trees.parser.chunker() == null) {
      training
          .progress()
          .warn(
              "there is no chunker for %s, so every tree is flat; for real ones, give the source as brackets or CoNLL-U, or name a --chunker"
                  .formatted(language.name()));
    }
    return Parallel.map(
        IntStream.range(0, source.size()).boxed().toList(),
        i -> trees.forest(source.tokens(i), analyses == null ? null : analyses.get(i)));
  }

  Forest forest(Sentence sentence) {
    return forest(sentence.tokens(), sentence.analysis());
  }

  private Forest forest(List<String> tokens, @Nullable Analysis analysis) {
    Tree given = analysis == null ? null : analysis.tree();
    if (areGiven && given != null) {
      return Forest.of(given);
    }
    if ((areGiven || given != null) && !hasWarned.getAndSet(true)) {
      progress.warn(
          areGiven
              ? "sentences without a tree get a shallow one; for the best results, parse them all"
              : "the trees are not used, as the system was trained without; train it on trees");
    }
    return Forest.of(parser.parse(analysis == null ? Analysis.bare(tokens) : analysis));
  }
}
