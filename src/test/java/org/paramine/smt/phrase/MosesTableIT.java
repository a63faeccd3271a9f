package org.paramine.smt.phrase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.testing.SharedData;

/** From the same text and links, we must get what Moses got. */
class MosesTableIT {
  private static Path moses(String name) {
    return SharedData.path("data/moses/" + name);
  }

  private static List<String> lines(String name) throws IOException {
    return TextFiles.readLines(moses(name), Progress.SILENT);
  }

  private static AlignedCorpus corpus() throws IOException {
    return AlignedText.of(
        lines("corpus.de"), lines("corpus.en"), lines("aligned.grow-diag-final-and"));
  }

  @Test
  void extractsTheSamePairs() throws IOException {
    AlignedCorpus corpus = corpus();
    List<String> ours = new ArrayList<>();
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      new PhraseExtractor(corpus, sentence, 7)
          .extract(
              at ->
                  ours.add(
                      String.join(" ", corpus.sourcePhrase(at))
                          + " ||| "
                          + String.join(" ", corpus.targetPhrase(at))));
    }

    List<String> theirs =
        lines("extract.sorted.gz").stream()
            .map(row -> row.substring(0, row.lastIndexOf(" |||")))
            .sorted()
            .toList();
    assertThat(ours.stream().sorted().toList()).hasSize(42_007).isEqualTo(theirs);
  }

  @Test
  void scoresThemAlike(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("table");
    PhraseSettings plain = new PhraseSettings(7, Smoothing.NONE, Integer.MAX_VALUE);
    long pairs = PhraseTableBuilder.build(corpus(), plain, file, Progress.SILENT);
    StoredPhraseTable ours = StoredPhraseTable.open(file);
    PhraseTable theirs =
        TextPhraseTable.read(
            moses("phrase-table.gz"),
            PhrasePair.SCORES,
            moses("reordering-table.wbe-msd-bidirectional-fe.gz"),
            Progress.SILENT);

    assertThat(pairs).isEqualTo(32_787);
    for (List<String> source : ours.sources().toList()) {
      for (PhrasePair pair : ours.translations(source)) {
        PhrasePair expected =
            theirs.translations(source).stream()
                .filter(other -> other.target().equals(pair.target()))
                .findFirst()
                .orElseThrow();
        assertThat(pair.scores())
            .as("%s ||| %s", source, pair.target())
            .containsExactly(expected.scores(), within(1e-5f));
        assertThat(pair.orientations()).containsExactly(expected.orientations(), within(1e-5f));
      }
    }
  }
}
