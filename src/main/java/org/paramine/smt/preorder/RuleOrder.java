package org.paramine.smt.preorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.preorder.rules.ChunkRules;
import org.paramine.smt.preorder.rules.DependencyRules;
import org.paramine.smt.preorder.rules.RuleFile;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Word;
import org.paramine.syntax.chunk.Chunker;
import org.paramine.text.Language;

/** Orders a sentence by rules: over its dependencies if it came with them, or else over chunks. */
public final class RuleOrder implements Preorderer {
  /** Chunk rules can take quadratic time, which shows only far above this. */
  private static final int MAX_CHUNKED_TOKENS = 250;

  private final ChunkRules chunkRules;
  private final DependencyRules dependencyRules;
  private final @Nullable Chunker chunker;

  /** Without a chunker, every sentence must come with dependencies. */
  private RuleOrder(RuleFile rules, @Nullable Chunker chunker) {
    this.chunkRules = rules.chunkRules();
    this.dependencyRules = rules.dependencyRules();
    this.chunker = chunker;
  }

  /** {@code chunker} is the folder of a trained one, in place of the language's own. */
  public static RuleOrder open(RuleFile rules, Language language, @Nullable Path chunker)
      throws IOException {
    boolean canChunk = chunker != null || Chunker.isBuiltIn(language);
    boolean chunks =
        rules.dependencyRules().isEmpty() || (canChunk && !rules.chunkRules().isEmpty());
    return new RuleOrder(rules, chunks ? Chunker.open(language, chunker) : null);
  }

  @Override
  public List<Proposal> propose(Sentence sentence, int count) {
    return List.of(new Proposal(order(sentence), 0));
  }

  private Order order(Sentence sentence) {
    List<String> tokens = sentence.tokens();
    if (tokens.size() < 2) {
      return new Order(new int[tokens.size()]);
    }
    Analysis analysis = sentence.analysis();
    if (analysis != null && hasDependencies(analysis) && !dependencyRules.isEmpty()) {
      return new Order(dependencyRules.order(analysis.words()));
    }
    Chunker known = chunker;
    if (known == null) {
      throw new InputException(
          "the pre-ordering rules need dependencies, and a sentence has none; give the source as"
              + " CoNLL-U, or train with rules over chunks and a --chunker");
    }
    return Pieces.order(tokens, MAX_CHUNKED_TOKENS, piece -> chunkRules.order(known.chunk(piece)));
  }

  private static boolean hasDependencies(Analysis analysis) {
    return analysis.words().stream().anyMatch(word -> word.head() != Word.NO_HEAD);
  }
}
