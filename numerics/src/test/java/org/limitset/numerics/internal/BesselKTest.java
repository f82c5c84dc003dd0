package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselKTest {

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-3, 0.5, 3, 40, 900})
  void matchesTheClosedFormAtHalfIntegerOrders(double x) {
    double front = 0.5 * Math.log(Math.PI / (2 * x)) - x;
    double previous = 1;
    double current = 1;
    for (double order = 0.5; order < 11; order++) {
      assertThat(BesselK.log(order, x)).isCloseTo(front + Math.log(current), within(1e-12));
      double next = previous + 2 * order / x * current;
      previous = current;
      current = next;
    }
  }

  @Test
  void matchesSciPyAtOtherOrders() {
    assertThat(Math.exp(BesselK.log(0, 1))).isCloseTo(0.42102443824070834, within(1e-14));
    assertThat(Math.exp(BesselK.log(-1, 2))).isCloseTo(0.13986588181652243, within(1e-14));
  }
}
