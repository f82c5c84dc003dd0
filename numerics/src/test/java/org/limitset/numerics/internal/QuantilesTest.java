package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantilesTest {

  @ParameterizedTest
  @CsvSource({"1,5", "2,5", "7,2", "100,1", "101,3", "1000,1000000"})
  void agreeWithSortingWhateverTheTies(int count, int distinct) {
    double[] values =
        new Seed(count).generator().ints(count, 0, distinct).asDoubleStream().toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    for (double p : new double[] {0, 0.25, 0.5, 0.7, 1}) {
      double position = p * (count - 1);
      double below = sorted[(int) position];
      double expected = below + position % 1 * (sorted[(int) Math.ceil(position)] - below);

      assertThat(Quantiles.of(values.clone(), p)).isCloseTo(expected, within(1e-9));
    }
  }
}
