package org.limitset.gauge.impls;

import static org.junit.jupiter.api.Named.named;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.Gauges;
import org.limitset.gauge.check.GaugeCheck;

/** One suite for whatever is discovered, so that a new gauge is covered without a new test. */
class ConformanceTest {

  static Stream<Named<Gauge>> gauges() {
    Gauges known = Gauges.discover();
    Stream<Gauge> constructed =
        known.constructions().stream().map(construction -> construction.over(known.get("laplace")));
    return Stream.concat(known.all().stream(), constructed).map(g -> named(g.name(), g));
  }

  @ParameterizedTest
  @MethodSource("gauges")
  void conforms(Gauge gauge) {
    GaugeCheck.of(gauge).assertPassed();
  }
}
