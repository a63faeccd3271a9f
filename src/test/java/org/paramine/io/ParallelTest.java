package org.paramine.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void keepsTheOrderEvenWhenNested() {
    List<Integer> numbers = IntStream.range(0, 200).boxed().toList();
    assertThat(Parallel.map(numbers, n -> Parallel.map(numbers, m -> n * m).get(2)))
        .isEqualTo(numbers.stream().map(n -> 2 * n).toList());
  }

  @Test
  void throwsAWorkersFailureAsItIs() {
    var failure = new InputException("bad page");
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    1000,
                    i -> {
                      if (i == 777) {
                        throw failure;
                      }
                    }))
        .isSameAs(failure);
  }
}
