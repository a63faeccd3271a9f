package org.paramine.system.method;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.smt.phrase.FavouredSpans;
import org.paramine.syntax.chunk.Chunk;
import org.paramine.syntax.chunk.ChunkMerging;
import org.paramine.syntax.chunk.ChunkedSentence;
import org.paramine.syntax.chunk.Chunker;

/**
 * The source phrases that begin and end on chunk boundaries (Pal et al.). Extracting their pairs
 * apart and merging them into the usual table comes to counting them twice.
 */
final class ChunkPhrases {
  /** The paper's best length for strict phrases, and the shortest of its best windows. */
  private static final int SHORTEST_MERGE = 4;

  private ChunkPhrases() {}

  /** The chunk phrases of each source sentence, or none if the user did not ask for them. */
  static FavouredSpans of(Training training) throws IOException {
    TrainingSettings settings = training.settings();
    if (!settings.methods().chunkPhrases()) {
      return FavouredSpans.NONE;
    }
    Chunker chunker = Chunker.open(settings.languages().source(), settings.methods().chunker());
    Half source = training.source();
    int[][] spans = new int[source.size()][];
    try (Progress.Task task = training.progress().start("Chunking", source.size())) {
      Parallel.forEach(
          source.size(),
          sentence -> {
            spans[sentence] =
                phrases(chunker.chunk(source.tokens(sentence)), settings.phrases().maxLength())
                    .stream()
                    .mapToInt(phrase -> pack(phrase.start(), phrase.end()))
                    .sorted()
                    .toArray();
            task.advance(1);
          });
    }
    return (sentence, start, end) -> Arrays.binarySearch(spans[sentence], pack(start, end)) >= 0;
  }

  /** The single chunks, the phrases that do not overlap, and those that do. */
  static List<Chunk> phrases(ChunkedSentence sentence, int maxLength) {
    List<Chunk> chunks = sentence.withPrepositionsJoined();
    List<Chunk> phrases = new ArrayList<>(chunks);
    phrases.addAll(ChunkMerging.strict(chunks, SHORTEST_MERGE));
    for (int length = SHORTEST_MERGE; length <= maxLength; length++) {
      ChunkMerging.window(chunks, length).stream()
          .filter(phrase -> phrase.length() >= SHORTEST_MERGE)
          .forEach(phrases::add);
    }
    return phrases;
  }

  private static int pack(int start, int end) {
    return start << Short.SIZE | end;
  }
}
