package org.paramine.smt.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.TreeText;
import org.paramine.syntax.chunk.Chunk;
import org.paramine.syntax.chunk.ChunkedSentence;
import org.paramine.syntax.chunk.Chunker;

class ShallowParserTest {
  private static final List<String> TOKENS = List.of("he", "has", "read", "the", "book", ".");

  private static String tree(Chunker chunker) {
    return TreeText.of(new ShallowParser(chunker).parse(Analysis.bare(TOKENS)), TOKENS);
  }

  @Test
  void chunksAreSistersAndVerbsStandAmongThem() {
    List<String> tags = List.of("PRON", "AUX", "VERB", "DET", "NOUN", "PUNCT");
    List<Chunk> chunks =
        List.of(
            new Chunk("NP", 0, 1),
            new Chunk("VP", 1, 3),
            new Chunk("NP", 3, 5),
            new Chunk(Chunk.OUTSIDE, 5, 6));

    assertThat(tree(tokens -> new ChunkedSentence(tokens, tags, chunks)))
        .isEqualTo("(S (NP (PRON he)) (AUX has) (VERB read) (NP (DET the) (NOUN book)) (PUNCT .))");
  }

  @Test
  void withoutAChunkerOnlyPunctuationIsKnown() {
    assertThat(tree(null)).isEqualTo("(S (X he) (X has) (X read) (X the) (X book) (PUNCT .))");
  }
}
