package org.paramine.system.method;

import java.io.IOException;
import java.util.List;
import org.paramine.smt.engine.Model;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.tree.Forest;
import org.paramine.smt.tree.TreeModel;
import org.paramine.smt.tree.Treebank;

/** Rules from source trees to target strings. They come from the same store as hiero's. */
final class SyntaxEngine implements Engine {
  private static final String TREES = "trees.bin";

  /** Round figures that hold across language pairs and sizes of corpus. */
  private static final List<String> STARTING_WEIGHTS = List.of("Tree0= 0.2 0 0.25 0.1 -0.3 0");

  @Override
  public Trained train(Training training) throws IOException {
    training.progress().note("Making the trees");
    List<Forest> forests = SourceTrees.train(training);
    AlignedCorpus corpus = training.aligned();
    Trained trained = HieroEngine.train(training, corpus);
    Treebank.learn(corpus, forests).write(training.file(TREES));
    return trained.plusWeights(STARTING_WEIGHTS);
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    AlignedCorpus corpus = HieroEngine.corpus(system);
    Treebank treebank = Treebank.read(system.file(TREES), corpus);
    return new TreeModel(
        HieroEngine.open(system, corpus, treebank), treebank, SourceTrees.open(system)::forest);
  }
}
