package org.paramine.smt.preorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.preorder.btg.BracketingModel;
import org.paramine.smt.preorder.btg.BracketingModel.Example;
import org.paramine.syntax.tag.Tagger;
import org.paramine.text.Language;

/** Orders sentences as the word links of a corpus taught it. */
public final class LearntOrder implements Preorderer {
  /** A sentence costs the square of its length to learn from. This many take a minute or two. */
  private static final long MAX_WORD_PAIRS = 20_000_000;

  private static final long SEED = 1;

  /** Orders that score this far below the best hardly ever win. */
  private static final double MARGIN = 3;

  private final BracketingModel model;
  private final Optional<Tagger> tagger;

  private LearntOrder(BracketingModel model, Optional<Tagger> tagger) {
    this.model = model;
    this.tagger = tagger;
  }

  public static LearntOrder learn(AlignedCorpus corpus, Language language, Progress progress) {
    Optional<Tagger> tagger = Tagger.of(language);
    List<Example> examples =
        Parallel.map(
            sample(corpus),
            line -> {
              List<String> words = corpus.sourceSentence(line);
              return new Example(words, tags(tagger, words), corpus.links().get(line));
            });
    return new LearntOrder(BracketingModel.learn(examples, progress), tagger);
  }

  private static List<Integer> sample(AlignedCorpus corpus) {
    List<Integer> lines = new ArrayList<>(IntStream.range(0, corpus.size()).boxed().toList());
    Collections.shuffle(lines, new Random(SEED));
    List<Integer> sample = new ArrayList<>();
    long pairs = 0;
    for (int line : lines) {
      long length = corpus.source().get(line).length;
      boolean teaches = length <= BracketingModel.MAX_WORDS && corpus.links().get(line).size() > 1;
      if (teaches && pairs < MAX_WORD_PAIRS) {
        sample.add(line);
        pairs += length * length;
      }
    }
    return sample;
  }

  public static LearntOrder read(Path file, Language language) throws IOException {
    BracketingModel model = BracketingModel.read(file);
    return new LearntOrder(model, model.usesTags() ? Tagger.of(language) : Optional.empty());
  }

  public void write(Path file) throws IOException {
    model.write(file);
  }

  @Override
  public List<Proposal> propose(Sentence sentence, int count) {
    List<String> tokens = sentence.tokens();
    if (tokens.isEmpty() || tokens.size() > BracketingModel.MAX_WORDS) {
      Order order =
          Pieces.order(
              tokens, BracketingModel.MAX_WORDS, piece -> rank(piece, 1).get(0).positions());
      return List.of(new Proposal(order, 0));
    }
    return rank(tokens, count).stream()
        .map(ranked -> new Proposal(new Order(ranked.positions()), ranked.score()))
        .toList();
  }

  private List<BracketingModel.Ranked> rank(List<String> words, int count) {
    return model.orders(words, tags(tagger, words), count, MARGIN);
  }

  private static List<String> tags(Optional<Tagger> tagger, List<String> words) {
    return tagger.map(known -> known.tags(words)).orElse(List.of());
  }
}
