package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalTest {

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-17, 0.1, 0.7, 5, 40, 699, 701, 20_000})
  void exponentialValuesSurviveTheRoundTrip(double x) {
    assertThat(Normal.toExponential(Normal.fromExponential(x)))
        .isCloseTo(x, withinPercentage(1e-10));
  }

  @Test
  void matchesKnownValues() {
    assertThat(Normal.quantile(0.975)).isCloseTo(1.959963984540054, within(1e-14));
    assertThat(Normal.survival(10)).isCloseTo(7.619853024160527e-24, withinPercentage(1e-11));
  }
}
