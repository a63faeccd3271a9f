package org.paramine.syntax.chunk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChunkMergingTest {
  /** The chunks of the worked example of Pal et al. */
  private static final List<Chunk> CHUNKS =
      List.of(
          new Chunk("NP", 0, 2),
          new Chunk("PP", 2, 4),
          new Chunk("VP", 4, 7),
          new Chunk("PP", 7, 9),
          new Chunk("O", 9, 10));

  @Test
  void strictPhrasesPartitionTheSentence() {
    assertThat(ChunkMerging.strict(CHUNKS, 4))
        .extracting(Chunk::start, Chunk::end)
        .containsExactly(tuple(0, 4), tuple(4, 7), tuple(7, 10));
  }

  @Test
  void aWindowStartsAtEachChunk() {
    assertThat(ChunkMerging.window(CHUNKS, 5))
        .extracting(Chunk::start, Chunk::end)
        .containsExactly(tuple(0, 4), tuple(2, 7), tuple(4, 9), tuple(7, 10), tuple(9, 10));
  }

  @Test
  void aChunkIsNeverCut() {
    assertThat(ChunkMerging.strict(CHUNKS, 1)).isEqualTo(CHUNKS);
    assertThat(ChunkMerging.window(CHUNKS, 1)).isEqualTo(CHUNKS);
  }
}
