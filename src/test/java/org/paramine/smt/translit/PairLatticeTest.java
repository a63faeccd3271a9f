package org.paramine.smt.translit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.paramine.smt.translit.PairLattice.Step;

class PairLatticeTest {
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  private double[] filled(double value) {
    double[] values = new double[numbers.size()];
    Arrays.fill(values, value);
    return values;
  }

  @Test
  void theWaysToEditOneWordIntoAnotherAreADelannoyNumber() {
    var edits = List.of(new Step(1, 1), new Step(1, 0), new Step(0, 1));
    var lattice = new PairLattice(new WordPair("абв", "wxyz"), edits, numbers);

    assertThat(numbers).hasSize(3 * 4 + 3 + 4);
    assertThat(lattice.count(filled(1), 871, filled(0))).isCloseTo(0.129, within(1e-12));
  }

  @Test
  void eachLetterIsCountedOnceOverAllCuts() {
    var steps = List.of(new Step(1, 0), new Step(1, 1), new Step(1, 2));
    var lattice = new PairLattice(new WordPair("шум", "shum"), steps, numbers);
    double[] probabilities = new Random(1).doubles(numbers.size()).toArray();
    double[] counts = filled(0);

    lattice.count(probabilities, 0, counts);

    assertThat(Arrays.stream(counts).sum()).isCloseTo(3, within(1e-12));
    assertThat(JointModel.target(lattice.best(probabilities))).isEqualTo("shum");
  }
}
