package org.paramine.smt.preorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.paramine.smt.engine.Constraints;
import org.paramine.smt.engine.Constraints.Zone;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.engine.Sentence.Given;

class MarkupKeeperTest {
  private static final List<String> TOKENS = List.of("a", "b", "c", "d", "e", "f");
  private static final Order BACKWARDS = new Order(5, 4, 3, 2, 1, 0);

  @Test
  void nothingPassesAWall() {
    Sentence moved = reorder(List.of(), List.of(2), List.of(), BACKWARDS);

    assertThat(moved.tokens()).containsExactly("b", "a", "f", "e", "d", "c");
    assertThat(moved.constraints().walls()).containsExactly(2);
  }

  @Test
  void aZoneMovesWithTheWallInsideIt() {
    Sentence moved = reorder(List.of(), List.of(1), List.of(new Zone(0, 3)), BACKWARDS);

    assertThat(moved.tokens()).containsExactly("f", "e", "d", "a", "c", "b");
    assertThat(moved.constraints()).isEqualTo(new Constraints(List.of(4), List.of(new Zone(3, 6))));
  }

  @Test
  void spansThatOverlapInPartLeaveTheSentenceAsItIs() {
    Sentence moved = reorder(List.of(given(0, 3)), List.of(), List.of(new Zone(2, 5)), BACKWARDS);

    assertThat(moved.tokens()).isEqualTo(TOKENS);
  }

  @Property(seed = "1", tries = 200)
  void markupCoversTheSameTokensInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> origins = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
    Collections.shuffle(origins, random);
    int from = random.nextInt(4);
    int zoneStart = random.nextInt(4);

    Sentence moved =
        reorder(
            List.of(given(from, from + 2)),
            List.of(random.nextInt(7)),
            List.of(new Zone(zoneStart, zoneStart + 3)),
            new Order(origins.stream().mapToInt(at -> at).toArray()));

    Given given = moved.given().get(0);
    Zone zone = moved.constraints().zones().get(0);
    assertThat(moved.tokens()).containsExactlyInAnyOrderElementsOf(TOKENS);
    assertThat(moved.tokens().subList(given.start(), given.end()))
        .isEqualTo(TOKENS.subList(from, from + 2));
    assertThat(moved.tokens().subList(zone.start(), zone.end()))
        .containsExactlyInAnyOrderElementsOf(TOKENS.subList(zoneStart, zoneStart + 3));
  }

  private static Given given(int start, int end) {
    return new Given(start, end, List.of("x"), 1, true);
  }

  private static Sentence reorder(
      List<Given> given, List<Integer> walls, List<Zone> zones, Order order) {
    Sentence sentence = new Sentence(TOKENS, given, null, new Constraints(walls, zones));
    return MarkupKeeper.reorder(sentence, order).sentence();
  }
}
