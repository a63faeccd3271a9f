package org.paramine.syntax.chunk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.paramine.io.Progress;
import org.paramine.syntax.tag.Spellings;
import org.paramine.testing.SharedData;
import org.paramine.text.Language;

/** Chunkers on slices of CoNLL-2000's training file; the benchmark runs the whole task. */
class ChunkingIT {
  private static List<ChunkedSentence> training;
  private static List<ChunkedSentence> heldOut;

  @BeforeAll
  static void read() throws IOException {
    var all = ChunkFile.read(SharedData.path("data/chunks/train.txt.gz"), Progress.SILENT);
    training = all.subList(0, 1500);
    heldOut = all.subList(all.size() - 1000, all.size());
  }

  @Test
  void aSixthOfTheDataTrainsAGoodChunker() {
    CrfChunker chunker = CrfChunker.train(training, Progress.SILENT);
    assertThat(f1(each -> chunker.chunk(each.tokens(), each.tags()))).isGreaterThan(91);
    assertThat(f1(each -> chunker.chunk(each.tokens()))).isGreaterThan(88);
    assertThat(f1(each -> chunker.chunk(lowerCased(each)))).isGreaterThan(86);
  }

  @Test
  void theGrammarNeedsNoDataAndNoCapitals() throws IOException {
    Chunker chunker = Chunker.open(Language.ENGLISH, null);
    assertThat(f1(each -> chunker.chunk(each.tokens()))).isGreaterThan(83);
    assertThat(f1(each -> chunker.chunk(lowerCased(each)))).isGreaterThan(80);
  }

  private static List<String> lowerCased(ChunkedSentence sentence) {
    return sentence.tokens().stream().map(Spellings::folded).toList();
  }

  private static double f1(UnaryOperator<ChunkedSentence> chunker) {
    return ChunkScore.byLabel(heldOut, heldOut.stream().map(chunker).toList()).values().stream()
        .reduce(ChunkScore.NONE, ChunkScore::plus)
        .f1();
  }
}
