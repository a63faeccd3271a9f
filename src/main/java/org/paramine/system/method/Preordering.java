package org.paramine.system.method;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paramine.align.word.Links;
import org.paramine.io.Parallel;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.preorder.LearntOrder;
import org.paramine.smt.preorder.Order;
import org.paramine.smt.preorder.PreorderedModel;
import org.paramine.smt.preorder.Preorderer;
import org.paramine.smt.preorder.RuleOrder;
import org.paramine.smt.preorder.rules.RuleFile;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.chunk.CrfChunker;
import org.paramine.text.Language;

/** Puts the source into the target's order for another engine. */
record Preordering(Engine inner) implements Engine {
  private static final String LEARNT = "preorder.bin";
  private static final String RULES = "preorder.rules";
  private static final String CHUNKER = "preorder.chunker";
  private static final String STARTING_WEIGHT = PreorderedModel.FEATURE.name() + "= 1.0";

  @Override
  public Trained train(Training training) throws IOException {
    String rules = training.settings().methods().preorderRules();
    Training reordered = rules == null ? byLearning(training) : byRules(training, rules);
    return inner.train(reordered).plusWeights(List.of(STARTING_WEIGHT));
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    Language language = system.languages().source();
    Path chunker = system.file(CHUNKER);
    Preorderer preorderer =
        Files.exists(system.file(RULES))
            ? RuleOrder.open(
                RuleFile.read(system.file(RULES), system.progress()),
                language,
                Files.exists(chunker) ? chunker : null)
            : LearntOrder.read(system.file(LEARNT), language);
    return new PreorderedModel(inner.open(system), preorderer);
  }

  private static Training byLearning(Training training) throws IOException {
    Language language = training.settings().languages().source();
    LearntOrder learnt = LearntOrder.learn(training.aligned(), language, training.progress());
    learnt.write(training.file(LEARNT));
    return reordered(training, learnt);
  }

  /**
   * The system keeps its own copy of the rules and of the chunker, as its tables depend on them.
   */
  private static Training byRules(Training training, String name) throws IOException {
    RuleFile rules = RuleFile.named(name, training.progress());
    rules.write(training.file(RULES));
    Path chunker = training.settings().methods().chunker();
    if (chunker != null) {
      CrfChunker.read(chunker).write(training.file(CHUNKER));
    }
    Language language = training.settings().languages().source();
    Training reordered = reordered(training, RuleOrder.open(rules, language, chunker));
    if (Arrays.deepEquals(
        reordered.source().sentences().toArray(), training.source().sentences().toArray())) {
      training.progress().warn(name + ": the rules moved no word; check their labels");
    }
    return reordered;
  }

  /** Unless links were given, the inner engine learns them anew: like orders align better. */
  private static Training reordered(Training training, Preorderer preorderer) {
    List<Links> links = training.links();
    Half source = training.source();
    List<Analysis> analyses = source.analyses();
    List<Integer> lines = IntStream.range(0, source.size()).boxed().toList();
    training.progress().note("Pre-ordering the text");
    List<Order> orders =
        Parallel.map(
            lines,
            line ->
                preorderer.best(
                    new Sentence(
                        source.tokens(line),
                        List.of(),
                        analyses == null ? null : analyses.get(line))));
    return training.withSource(
        new Half(
            Parallel.map(lines, line -> orders.get(line).apply(source.sentences().get(line))),
            source.words(),
            analyses == null
                ? null
                : Parallel.map(lines, line -> orders.get(line).apply(analyses.get(line)))),
        links == null
            ? null
            : Parallel.map(lines, line -> orders.get(line).apply(links.get(line))));
  }
}
