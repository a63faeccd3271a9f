package org.paramine.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.paramine.io.Progress;
import org.paramine.testing.RecordedProgress;

class HoldOutTest {
  private static final SentenceSet NONE = new SentenceSet(List.of());

  @Property(seed = "1", tries = 30)
  void partsShareNoDocumentAndNoSentence(@ForAll long seed) {
    var random = new Random(seed);
    List<SentencePair> corpus = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      String page = "page" + random.nextInt(60);
      double score = random.nextInt(10) == 0 ? 0.6 : 0.99;
      corpus.add(
          new SentencePair(
              "s" + random.nextInt(9000), "t" + random.nextInt(9000), score, page, page, ""));
    }

    HoldOut.Split split = new HoldOut(80, 80, seed).split(corpus, NONE, Progress.SILENT);

    assertApart(split.dev(), split.training());
    assertApart(split.test(), split.training());
    assertApart(split.test(), split.dev());
    assertThat(split.test()).hasSizeBetween(65, 95).allMatch(pair -> pair.score() > 0.9);
    assertThat(split.count().kept() + split.count().totalLost()).isEqualTo(corpus.size());
  }

  private static void assertApart(List<SentencePair> some, List<SentencePair> others) {
    assertThat(SentencePair.sources(some))
        .doesNotContainAnyElementsOf(SentencePair.sources(others));
    assertThat(SentencePair.targets(some))
        .doesNotContainAnyElementsOf(SentencePair.targets(others));
    assertThat(some.stream().map(SentencePair::sourceDocument))
        .doesNotContainAnyElementsOf(others.stream().map(SentencePair::sourceDocument).toList());
  }

  @Test
  void aSentenceOfTheSeedCorpusIsNotHeldOutWhateverItsCaseAndStops() {
    var seedCorpus =
        new SentenceSet(
            IntStream.range(0, 90).mapToObj(i -> SentencePair.of("S " + i + "!", "x")).toList());
    HoldOut.Split split =
        new HoldOut(5, 5, 1).split(numbered(100, ""), seedCorpus, Progress.SILENT);
    assertThat(SentencePair.sources(split.test()))
        .hasSize(5)
        .allMatch(text -> text.matches("s9\\d"));
  }

  @Test
  void oneLongDocumentIsSplitByPassagesWithAWarning() {
    var progress = new RecordedProgress();
    assertThat(new HoldOut(30, 30, 1).split(numbered(400, "book"), NONE, progress).test())
        .hasSize(30);
    assertThat(progress.warnings()).singleElement().asString().contains("passages");
  }

  @Test
  void refusesToHoldOutEverything() {
    assertThatThrownBy(() -> new HoldOut(5, 5, 1).split(numbered(10, ""), NONE, Progress.SILENT))
        .hasMessageContaining("ask for fewer");
  }

  private static List<SentencePair> numbered(int size, String document) {
    return IntStream.range(0, size)
        .mapToObj(i -> new SentencePair("s" + i, "t" + i, 1, document, document, ""))
        .toList();
  }
}
