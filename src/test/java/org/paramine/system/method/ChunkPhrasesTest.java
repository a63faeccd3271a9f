package org.paramine.system.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.smt.phrase.StoredPhraseTable;
import org.paramine.syntax.chunk.Chunker;
import org.paramine.testing.Cli;
import org.paramine.text.Language;

class ChunkPhrasesTest {
  private static final String SENTENCE = "the cook of the ship was hired in May";

  @TempDir Path folder;

  @Test
  void phrasesAreChunksOrRunsOfThem() throws IOException {
    List<String> tokens = List.of(SENTENCE.split(" "));
    assertThat(ChunkPhrases.phrases(Chunker.open(Language.ENGLISH, null).chunk(tokens), 5))
        .extracting(phrase -> String.join(" ", tokens.subList(phrase.start(), phrase.end())))
        .containsOnly(
            "the cook",
            "of the ship",
            "was hired",
            "in May",
            "the cook of the ship",
            "of the ship was hired",
            "was hired in May");
  }

  @Test
  void trainingCountsThemTwice() throws IOException {
    assertThat(train("en").status()).isZero();
    var table = StoredPhraseTable.open(folder.resolve("model").resolve(PhraseEngine.PHRASES));
    assertThat(table.translations(List.of("was", "hired")).get(0).count()).isEqualTo(2);
    assertThat(table.translations(List.of("ship", "was")).get(0).count()).isEqualTo(1);
  }

  @Test
  void anotherSourceLanguageNeedsAChunker() throws IOException {
    assertThat(train("nl").err()).contains("no built-in chunker for Dutch");
  }

  private Cli train(String language) throws IOException {
    return Cli.run(
        "train",
        Files.writeString(folder.resolve("source"), SENTENCE),
        Files.writeString(
            folder.resolve("target"), "der Koch von dem Schiff wurde geheuert im Mai"),
        "--links",
        Files.writeString(folder.resolve("links"), "0-0 1-1 2-2 3-3 4-4 5-5 6-6 7-7 8-8"),
        "--source=" + language,
        "--target=de",
        "--tokenized",
        "--chunk-phrases",
        "--out",
        folder.resolve("model"));
  }
}
