package org.paramine.corpus.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.paramine.corpus.SentencePair;
import org.paramine.io.AtomicFiles;
import org.paramine.io.Progress;
import org.paramine.text.LanguagePair;

class RoundTripTest {
  private static final LanguagePair LANGUAGES = LanguagePair.of("en", "de");
  private static final List<String> PIECES =
      List.of(
          "a", "Bär", " ", "\"", "\"\"", "'", ",", ";", "|", "\\", "=", "-", "@", "<b>", "&amp;",
          "]]>", "{", "蜂", "🐝", "\u00a0", "\u2028", "1");

  @Property(seed = "1", tries = 150, edgeCases = EdgeCasesMode.NONE)
  void formatsThatCanHoldLineBreaksLoseNothing(@ForAll("withBreaks") List<SentencePair> pairs)
      throws IOException {
    for (String name : List.of("c.csv", "c.jsonl", "c.tmx", "c.xlf.gz")) {
      assertThat(writtenAndRead(pairs, name)).as(name).isEqualTo(pairs);
    }
  }

  @Property(seed = "2", tries = 150, edgeCases = EdgeCasesMode.NONE)
  void formatsOfOneLineAPairLoseNothingElse(@ForAll("onOneLine") List<SentencePair> pairs)
      throws IOException {
    assertThat(writtenAndRead(pairs, "c.tsv")).isEqualTo(pairs);
    assertThat(writtenAndRead(pairs, "c.en", "c.de"))
        .isEqualTo(pairs.stream().map(p -> SentencePair.of(p.source(), p.target())).toList());
  }

  @Provide
  Arbitrary<List<SentencePair>> withBreaks() {
    return pairsOf(Stream.concat(PIECES.stream(), Stream.of("\n", "\t")).toList());
  }

  @Provide
  Arbitrary<List<SentencePair>> onOneLine() {
    return pairsOf(PIECES);
  }

  private static Arbitrary<List<SentencePair>> pairsOf(List<String> pieces) {
    Arbitrary<String> text =
        Arbitraries.of(pieces).list().ofMaxSize(6).map(p -> String.join("", p));
    Arbitrary<Double> score = Arbitraries.integers().between(0, 10_000).map(n -> n / 10_000.0);
    return Combinators.combine(text, text, score, text, text, text)
        .as(SentencePair::new)
        .list()
        .ofMaxSize(5);
  }

  private static List<SentencePair> writtenAndRead(List<SentencePair> pairs, String... names)
      throws IOException {
    Path folder = Files.createTempDirectory("round-trip");
    try {
      List<Path> files = Stream.of(names).map(folder::resolve).toList();
      Corpora.write(files, LANGUAGES, pairs);
      return Corpora.read(files, LANGUAGES, Progress.SILENT);
    } finally {
      AtomicFiles.deleteTree(folder);
    }
  }
}
