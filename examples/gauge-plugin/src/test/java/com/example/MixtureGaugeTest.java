package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.limitset.gauge.BoundGauge;
import org.limitset.gauge.Gauges;
import org.limitset.gauge.Parameters;
import org.limitset.gauge.Sites;
import org.limitset.gauge.Space;
import org.limitset.gauge.check.GaugeCheck;

class MixtureGaugeTest {

  /** Looking the gauge up by name tests its entry in META-INF/services too. */
  @Test
  void isAValidGauge() {
    GaugeCheck.of(Gauges.discover().get("mixture")).assertPassed();
  }

  @Test
  void isLogisticNearTheDiagonalAndLaplaceFarFromIt() {
    Sites farApart = Sites.planar(List.of("a", "b"), new double[] {0, 100}, new double[] {0, 0});
    Parameters values = Parameters.of("lambda", 1).with("kappa", 1).with("gamma", 0.5);
    BoundGauge g = BoundGauge.of(new MixtureGauge(), Space.of(farApart), values);

    assertEquals(10 + 1 / 0.5, g.values(new double[] {10, 11})[0], 1e-12);
    assertEquals(Math.hypot(5, 12), g.values(new double[] {5, 12})[0], 1e-12);
  }
}
