package org.paramine.metric.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.metric.Metric;
import org.paramine.metric.Metrics;
import org.paramine.text.Language;

class SignificanceTest {
  private static final Metric WER = Metrics.named("wer", Language.ENGLISH);
  private static final Metric BLEU = Metrics.named("bleu", Language.ENGLISH);

  @Test
  void aSystemDoesNotDifferFromItself() {
    Runs system = withErrors(3, 0, 7, 2, 5);
    assertThat(Randomization.p(system, system, 1000, 1)).isEqualTo(1);
    assertThat(new Bootstrap(system, 1000, 1).p(new Bootstrap(system, 1000, 1))).isEqualTo(1);
    assertThat(SegmentTests.sign(system, system)).isEqualTo(1);
    assertThat(SegmentTests.t(system, system)).isEqualTo(1);
  }

  @Test
  void randomizationApproachesTheExactPermutationTest() {
    int[] first = {3, 0, 7, 2, 5, 4, 4, 9, 1, 6, 2};
    int[] second = {1, 1, 4, 2, 2, 5, 1, 6, 2, 3, 2};
    int observed = IntStream.of(first).sum() - IntStream.of(second).sum();
    double extreme = 0;
    for (int swaps = 0; swaps < 1 << first.length; swaps++) {
      int difference = 0;
      for (int i = 0; i < first.length; i++) {
        difference += (((swaps >> i) & 1) == 0 ? 1 : -1) * (first[i] - second[i]);
      }
      extreme += Math.abs(difference) >= observed ? 1 : 0;
    }
    assertThat(Randomization.p(withErrors(first), withErrors(second), 100_000, 1))
        .isCloseTo(extreme / (1 << first.length), within(0.003));
  }

  /** Of 1000 true null cases, 50 ± 7 are rejected at the 5% level. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void randomizationRejectsOneTrueNullInTwenty(int runs) {
    var seeds = new SplittableRandom(1);
    assertThat(rejectedOfAThousand(runs, (a, b) -> Randomization.p(a, b, 199, seeds.nextLong())))
        .isBetween(33, 67);
  }

  /** The reason why sacreBLEU's bootstrap is not the default. */
  @Test
  void theBootstrapRejectsAboutTwiceAsMany() {
    assertThat(
            rejectedOfAThousand(1, (a, b) -> new Bootstrap(a, 199, 1).p(new Bootstrap(b, 199, 1))))
        .isBetween(80, 140);
  }

  @Test
  void theIntervalOfAMeanIsTheNormalOne() {
    // 400 segments of ten words, half with no error and half with four: 20 ± 1.96 × 20 / √400.
    Runs system = withErrors(IntStream.range(0, 400).map(i -> i % 2 * 4).toArray());
    Interval interval = new Bootstrap(system, 10_000, 1).interval();
    assertThat(interval.mean()).isCloseTo(20, within(0.05));
    assertThat(interval.deviation()).isCloseTo(1, within(0.03));
    assertThat(interval.halfWidth()).isCloseTo(1.96, within(0.1));
  }

  @Test
  void signTestIsBinomialWithoutTies() {
    Runs baseline = withErrors(5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5);
    Runs nineWinsOfTen = withErrors(4, 4, 4, 1, 4, 4, 4, 4, 4, 9, 5, 5);
    assertThat(SegmentTests.sign(baseline, nineWinsOfTen)).isCloseTo(22 / 1024.0, within(1e-12));
  }

  @Test
  void tTestGivesStudentsResultOnHisSleepData() {
    Runs first = withErrors(27, 4, 18, 8, 19, 54, 57, 28, 20, 40);
    Runs second = withErrors(39, 28, 31, 21, 19, 64, 75, 36, 66, 54);
    assertThat(SegmentTests.t(first, second)).isCloseTo(0.002833, within(1e-6));
  }

  @Test
  void holmMultipliesByTheTestsThatRemain() {
    assertThat(PValues.holm(new double[] {0.01, 0.04, 0.03, 0.005, 0.6}))
        .containsExactly(new double[] {0.04, 0.09, 0.09, 0.025, 0.6}, within(1e-12));
  }

  @Test
  void aHugeTestSetIsKeptInBlocksThatLoseNothing() {
    int segments = 2 * StatisticsTable.MAX_ROWS + 3;
    StatisticsTable table =
        withErrors(IntStream.range(0, segments).map(i -> 1).toArray()).tables().get(0);
    assertThat(table.segmentsPerRow()).isEqualTo(4);
    assertThat(table.size()).isEqualTo(StatisticsTable.MAX_ROWS / 2 + 1);
    assertThat(IntStream.range(0, table.size()).mapToDouble(row -> table.row(row)[0]).sum())
        .isEqualTo(table.total()[0])
        .isEqualTo(segments);
  }

  private static int rejectedOfAThousand(int runs, ToDoubleBiFunction<Runs, Runs> test) {
    var random = new SplittableRandom(7);
    int rejected = 0;
    for (int experiment = 0; experiment < 1000; experiment++) {
      int[] lengths = random.ints(60, 5, 30).toArray();
      double[] ease = random.doubles(lengths.length, 0.3, 0.9).toArray();
      Runs first = simulated(lengths, ease, runs, random);
      Runs second = simulated(lengths, ease, runs, random);
      rejected += test.applyAsDouble(first, second) <= PValues.LEVEL ? 1 : 0;
    }
    return rejected;
  }

  /** A system with so many errors in each segment of ten words. */
  private static Runs withErrors(int... errors) {
    var table = new StatisticsTable(WER.statisticsSize());
    IntStream.of(errors).forEach(count -> table.add(new double[] {count, 10}));
    return new Runs(WER, List.of(table));
  }

  /** A system that gets each word right with a chance that depends on the segment alone. */
  private static Runs simulated(int[] lengths, double[] ease, int runs, SplittableRandom random) {
    List<StatisticsTable> tables = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      var table = new StatisticsTable(BLEU.statisticsSize());
      for (int segment = 0; segment < lengths.length; segment++) {
        int length = lengths[segment];
        double[] row = {length, length, 0, 0, 0, 0, length, length - 1, length - 2, length - 3};
        int streak = 0;
        for (int word = 0; word < length; word++) {
          streak = random.nextDouble() < ease[segment] ? streak + 1 : 0;
          for (int order = 0; order < Math.min(streak, 4); order++) {
            row[2 + order]++;
          }
        }
        table.add(row);
      }
      tables.add(table);
    }
    return new Runs(BLEU, tables);
  }
}
