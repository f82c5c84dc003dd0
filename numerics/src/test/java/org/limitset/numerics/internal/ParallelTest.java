package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ParallelTest {

  @Test
  void nestedResultsComeInTaskOrder() {
    Supplier<List<List<Long>>> draws =
        () ->
            Parallel.map(
                9, i -> Parallel.map(5, j -> new Seed(1).child(i).child(j).generator().nextLong()));

    assertThat(Parallel.withThreads(3, draws)).isEqualTo(draws.get());
    assertThat(draws.get().stream().flatMap(List::stream)).doesNotHaveDuplicates();
  }

  @Test
  void theFirstFailureIsThrownAsItIs() {
    List<RuntimeException> failures =
        List.of(new IllegalStateException(), new ArithmeticException());

    assertThatThrownBy(
            () ->
                Parallel.withThreads(
                    2,
                    () ->
                        Parallel.map(
                            2,
                            i -> {
                              throw failures.get(i);
                            })))
        .isSameAs(failures.get(0));
  }
}
