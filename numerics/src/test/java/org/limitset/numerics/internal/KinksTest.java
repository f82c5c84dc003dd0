package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KinksTest {

  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0.3, 0.5, 0.91})
  void findsAKinkOnACurve(double at) {
    assertThat(Kinks.find(t -> Math.exp(t) + 0.2 * Math.abs(t - at)).orElseThrow())
        .isCloseTo(at, within(2e-6));
  }

  @Test
  void aSharpBendIsNoKink() {
    assertThat(Kinks.find(t -> Math.hypot(t - 0.4, 1e-3))).isEmpty();
  }
}
