package org.paramine.ebmt.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.align.document.search.Searcher;
import org.paramine.ebmt.memory.BilingualConcordance.Usage;
import org.paramine.ebmt.memory.MarkedText.Mark;
import org.paramine.ebmt.memory.MarkedText.Stretch;
import org.paramine.ebmt.memory.TranslationMemory.FuzzyMatch;
import org.paramine.text.Language;

/** Each token is one Han character here, so that plain string methods give the right answers. */
class BruteForceTest {
  private static final Language CHINESE = Language.of("zh");
  private static final Random RANDOM = new Random(7);
  private static final List<String> TEXTS = new ArrayList<>();
  private static TranslationMemory memory;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    List<String> both = new ArrayList<>();
    for (int i = 0; i < 1200; i++) {
      TEXTS.add(i < 200 ? text(1 + RANDOM.nextInt(i % 20 == 0 ? 200 : 14)) : nearMiss());
      both.addAll(List.of("pair " + i, TEXTS.get(i)));
    }
    memory = Memories.of(folder, "en", "zh", both);
  }

  @AfterAll
  static void close() throws IOException {
    memory.close();
  }

  /** A few characters are common, and many are rare. */
  private static String text(int length) {
    var text = new StringBuilder();
    while (text.length() < length) {
      text.append((char) ('一' + (int) Math.pow(400, Math.pow(RANDOM.nextDouble(), 2))));
    }
    return text.toString();
  }

  private static String nearMiss() {
    var text = new StringBuilder(TEXTS.get(RANDOM.nextInt(TEXTS.size())));
    for (int edits = RANDOM.nextInt(2 + text.length() / 4); edits > 0; edits--) {
      int at = RANDOM.nextInt(text.length() + 1);
      text.replace(at, at + RANDOM.nextInt(2), text(RANDOM.nextInt(2)));
    }
    return text.isEmpty() ? text(1) : text.toString();
  }

  @Test
  void theBestMatchesAreThoseOfAFullScan() throws IOException {
    int found = 0;
    for (int i = 0; i < 120; i++) {
      String query = nearMiss();
      int min = List.of(1, 30, 50, 70, 90, 100).get(i % 6);
      int limit = 1 + RANDOM.nextInt(8);
      List<FuzzyMatch> matches = memory.matches(query, CHINESE, min, limit);

      assertThat(matches.stream().map(match -> List.of(match.number(), match.percent())))
          .containsExactlyElementsOf(scan(query, min, limit));
      for (FuzzyMatch match : matches) {
        assertThat(without(Mark.ADDED, match.differences())).isEqualTo(match.pair().source());
        assertThat(without(Mark.REMOVED, match.differences())).isEqualTo(query);
      }
      found += matches.size();
    }
    assertThat(found).isGreaterThan(200);
  }

  private static List<List<Integer>> scan(String query, int min, int limit) {
    int[] longer = TEXTS.stream().mapToInt(t -> Math.max(t.length(), query.length())).toArray();
    int[] kept = new int[longer.length];
    Arrays.setAll(
        kept, i -> longer[i] - LevenshteinDistance.getDefaultInstance().apply(TEXTS.get(i), query));
    return IntStream.range(0, kept.length)
        .filter(i -> 100 * kept[i] >= min * longer[i])
        .boxed()
        .sorted((a, b) -> kept[b] * longer[a] - kept[a] * longer[b])
        .limit(limit)
        .map(i -> List.of(i, 100 * kept[i] / longer[i]))
        .toList();
  }

  private static String without(Mark mark, MarkedText text) {
    return text.stretches().stream()
        .filter(stretch -> stretch.mark() != mark)
        .map(Stretch::text)
        .collect(Collectors.joining());
  }

  @Test
  void theConcordanceStartsWithTheShortestTextsThatHoldThePhrase() throws IOException {
    for (int i = 0; i < 60; i++) {
      String phrase = text(1 + i % 3);
      List<Integer> expected =
          IntStream.range(0, TEXTS.size())
              .filter(number -> TEXTS.get(number).contains(phrase))
              .boxed()
              .sorted(Comparator.comparingInt(number -> TEXTS.get(number).length()))
              .limit(4)
              .toList();

      List<Usage> found = memory.concordance().find(new Searcher.Request(phrase, false, null, 4));

      assertThat(found.stream().filter(usage -> usage.score() == 1).map(Usage::number))
          .containsExactlyElementsOf(expected);
    }
  }
}
