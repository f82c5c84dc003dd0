package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TanhSinhTest {

  @Test
  void integratesARoughEnd() {
    double quarterCircle = TanhSinh.integrate(x -> Math.sqrt(1 - x * x), 1);
    assertThat(quarterCircle).isCloseTo(Math.PI / 4, within(1e-13));
  }

  @Test
  void findsANarrowPeakInALongRange() {
    double bell = TanhSinh.integrate(x -> Math.exp(-(x - 17) * (x - 17)), 80);
    assertThat(bell).isCloseTo(Math.sqrt(Math.PI), within(1e-12));
  }
}
