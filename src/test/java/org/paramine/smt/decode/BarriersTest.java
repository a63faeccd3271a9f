package org.paramine.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.paramine.smt.engine.Constraints;
import org.paramine.smt.engine.Constraints.Zone;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;

class BarriersTest {
  @Property(tries = 80, seed = "1")
  void exactlyTheOrdersThatKeepToWallsAndZonesAreFound(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int limit) {
    RandomSystem system = new RandomSystem(seed);
    List<String> source = system.sentence(5);
    Constraints constraints = nested(new Random(seed), source.size());

    List<Derivation> found =
        system
            .decoder(new SearchSettings(limit, 1 << 24, 1 << 24, 1e9, 100))
            .translate(Sentence.of(source).with(constraints), 40);

    var expected = system.bruteForce(source, limit, order -> obeys(order, constraints));
    List<Double> best = expected.values().stream().sorted(Comparator.reverseOrder()).toList();
    assertThat(found).hasSize(Math.min(40, best.size()));
    for (int rank = 0; rank < found.size(); rank++) {
      assertThat(found.get(rank).score() - best.get(rank)).isBetween(-1e-3, 1e-3);
      assertThat(obeys(order(found.get(rank)), constraints)).isTrue();
    }
  }

  @Property(tries = 200, seed = "2")
  void theNarrowestSearchFinishesUnderAnyConstraints(
      @ForAll long seed, @ForAll @IntRange(max = 12) int limit) {
    Random random = new Random(seed);
    RandomSystem system = new RandomSystem(seed % 10);
    List<Zone> crossing =
        random.ints(10, 0, 30).mapToObj(at -> new Zone(at, at + random.nextInt(11))).toList();
    int forced = random.nextInt(30);
    Sentence sentence =
        new Sentence(
            system.sentence(40),
            List.of(new Sentence.Given(forced, forced + 4, List.of("x"), 1, true)),
            null,
            new Constraints(random.ints(4, 0, 41).boxed().toList(), crossing));

    Derivation found =
        system.decoder(new SearchSettings(limit, 1, 1, 0.1, 1)).translate(sentence, 1).get(0);

    assertThat(order(found).stream().sorted()).isEqualTo(IntStream.range(0, 40).boxed().toList());
  }

  private static Constraints nested(Random random, int length) {
    List<Zone> zones = new ArrayList<>();
    for (int tries = random.nextInt(4); tries > 0; tries--) {
      int start = random.nextInt(length - 1);
      Zone zone = new Zone(start, start + 2 + random.nextInt(length - start - 1));
      if (zones.stream().noneMatch(other -> crosses(zone, other) || crosses(other, zone))) {
        zones.add(zone);
      }
    }
    return new Constraints(random.ints(random.nextInt(3), 1, length).boxed().toList(), zones);
  }

  private static boolean crosses(Zone left, Zone right) {
    return left.start() < right.start() && right.start() < left.end() && left.end() < right.end();
  }

  private static List<Integer> order(Derivation derivation) {
    return derivation.phrases().stream()
        .flatMap(phrase -> IntStream.range(phrase.start(), phrase.end()).boxed())
        .toList();
  }

  private static boolean obeys(List<Integer> order, Constraints constraints) {
    for (Zone zone : constraints.zones()) {
      IntSummaryStatistics turns = turns(order, zone.start(), zone.end());
      if (turns.getMax() - turns.getMin() >= turns.getCount()) {
        return false;
      }
    }
    for (int wall : constraints.walls()) {
      Zone scope =
          constraints.zones().stream()
              .filter(zone -> zone.start() < wall && wall < zone.end())
              .min(Comparator.comparingInt(zone -> zone.end() - zone.start()))
              .orElse(new Zone(0, order.size()));
      if (turns(order, scope.start(), wall).getMax() > turns(order, wall, scope.end()).getMin()) {
        return false;
      }
    }
    return true;
  }

  private static IntSummaryStatistics turns(List<Integer> order, int start, int end) {
    return IntStream.range(start, end).map(order::indexOf).summaryStatistics();
  }
}
