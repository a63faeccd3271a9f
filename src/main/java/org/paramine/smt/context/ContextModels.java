package org.paramine.smt.context;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.paramine.align.word.WordClasses;
import org.paramine.io.Parallel;
import org.paramine.smt.chart.SpanFeature;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.phrase.TableFile;
import org.paramine.text.Vocabulary;

/**
 * Trains and opens the source-context features. Their file has the classes, then each's weights.
 */
public final class ContextModels {
  private static final int CLASSES = 50;
  private static final long SEED = 1;

  /** With higher rates, or a second pass, the models predict unseen sentences no better. */
  private static final float RATE = 0.05f;

  private static final float CAUTION = 0.5f;

  /** Each model's table grows with the corpus, up to 32 MB. */
  private static final int SLOTS_PER_WORD = 32;

  private static final int MAX_SLOTS = 1 << 23;

  private static final List<Kind> KINDS =
      List.of(
          (weights, corpus) -> new SwappedPairs(weights),
          WordChoice::new,
          (weights, corpus) -> new SpanCohesion(weights),
          FunctionWords::new);

  private interface Kind {
    ContextModel with(CueWeights weights, AlignedCorpus corpus);
  }

  private ContextModels() {}

  public static void train(AlignedCorpus corpus, Path file) throws IOException {
    int[] classOf = WordClasses.learn(corpus.source(), corpus.sourceWords().size(), CLASSES);
    List<CueWeights> tables = Parallel.map(KINDS, kind -> learn(kind, corpus, classOf));
    ByteBuffer classes = ByteBuffer.allocate(classOf.length * Integer.BYTES);
    classes.asIntBuffer().put(classOf);
    try (TableFile.Writer writer = new TableFile.Writer(file)) {
      writer.append(classes);
      for (CueWeights table : tables) {
        writer.append(table.toBlock());
      }
    }
  }

  private static CueWeights learn(Kind kind, AlignedCorpus corpus, int[] classOf) {
    long words = corpus.source().stream().mapToLong(sentence -> sentence.length).sum();
    CueWeights weights =
        new CueWeights(Integer.highestOneBit((int) Math.min(MAX_SLOTS, words * SLOTS_PER_WORD)));
    ContextModel model = kind.with(weights, corpus);
    CueWeights.Learner learner = weights.new Learner(RATE, CAUTION);
    int[] order = IntStream.range(0, corpus.size()).toArray();
    for (int sentence : IntArrays.shuffle(order, new Random(SEED))) {
      model.learn(
          new SourceWords(corpus.source().get(sentence), classOf),
          corpus.target().get(sentence),
          corpus.links().get(sentence),
          learner);
    }
    return weights;
  }

  /** {@code corpus} is the one that they were trained on. */
  public static List<SpanFeature> open(Path file, AlignedCorpus corpus) throws IOException {
    List<ByteBuffer> blocks = TableFile.map(file);
    if (blocks.size() != 1 + KINDS.size()) {
      throw TableFile.unusable(file, "is cut short");
    }
    int[] classOf = new int[blocks.get(0).remaining() / Integer.BYTES];
    blocks.get(0).asIntBuffer().get(classOf);
    return Parallel.map(
        IntStream.range(0, KINDS.size()).boxed().toList(),
        i ->
            feature(
                KINDS.get(i).with(CueWeights.read(blocks.get(i + 1)), corpus),
                corpus.sourceWords(),
                classOf));
  }

  private static SpanFeature feature(ContextModel model, Vocabulary words, int[] classOf) {
    return new SpanFeature() {
      @Override
      public FeatureGroup group() {
        return model.group();
      }

      @Override
      public InSentence in(List<String> tokens) {
        return model.in(new SourceWords(tokens.stream().mapToInt(words::id).toArray(), classOf));
      }
    };
  }
}
