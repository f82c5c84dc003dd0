package org.limitset.gauge.impls.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.gauge.BoundGauge;
import org.limitset.gauge.Gauges;
import org.limitset.gauge.Parameters;
import org.limitset.gauge.SiteSubset;
import org.limitset.gauge.Sites;
import org.limitset.gauge.Space;
import org.limitset.numerics.internal.Seed;

class GaugeValuesTest {

  private static final Gauges GAUGES = Gauges.discover();
  private static final Space REFERENCE =
      Space.of(
          Sites.planar(
              List.of("s1", "s2", "s3", "s4", "s5"),
              new double[] {
                2.002144525759, 6.852185956668, 9.168757745065, 2.843994572759, 1.046501279343
              },
              new double[] {
                7.010574592277, 5.279599842615, 8.079352008644, 9.565001251176, 1.104530186858
              }));

  @ParameterizedTest
  @CsvFileSource(resources = "/gauges.csv", numLinesToSkip = 2)
  void matchTheReference(ArgumentsAccessor row) {
    Parameters at = Parameters.none();
    List<String> names = List.of("lambda", "kappa", "nu", "delta");
    for (int k = 0; k < names.size(); k++) {
      at = row.get(k + 1) == null ? at : at.with(names.get(k), row.getDouble(k + 1));
    }
    double[] x = IntStream.range(5, 10).mapToDouble(row::getDouble).toArray();
    BoundGauge gauge = BoundGauge.of(GAUGES.get(row.getString(0)), REFERENCE, at);
    double percent = 100 * (at.has("delta") ? 1e-7 : 1e-10);

    assertThat(gauge.values(x)[0]).isCloseTo(row.getDouble(10), withinPercentage(percent));
    assertThat(gauge.on(SiteSubset.all(5)).value(x))
        .isCloseTo(row.getDouble(10), withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource({"gaussian, 2", "laplace, 1"})
  void theGeneralisedGaussianHoldsItsSpecialCases(String name, double nu) {
    UniformRandomProvider random = new Seed(1).child(name).generator();
    Parameters at = Parameters.of("lambda", 7).with("kappa", 1.3).with("nu", nu);
    double[][] points =
        Stream.generate(() -> random.doubles(5).toArray()).limit(700).toArray(double[][]::new);

    assertThat(BoundGauge.of(GAUGES.get("generalised-gaussian"), REFERENCE, at).values(points))
        .containsExactly(
            BoundGauge.of(GAUGES.get(name), REFERENCE, at).values(points), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 12})
  void theShockSearchDoesAsWellAsADenseOne(int sites) {
    UniformRandomProvider random = new Seed(sites).generator();
    for (int trial = 0; trial < 200; trial++) {
      Space space =
          Space.of(
              Sites.planar(
                  IntStream.range(0, sites).mapToObj(j -> "s" + j).toList(),
                  random.doubles(sites, 0, 10).toArray(),
                  random.doubles(sites, 0, 10).toArray()));
      Parameters at =
          Parameters.of("lambda", random.nextDouble(1, 15))
              .with("kappa", random.nextDouble(0.3, 1.9))
              .with("nu", Math.exp(random.nextDouble(-1, 1.3)))
              .with("delta", random.nextDouble(0.35, 0.75));
      BoundGauge gauge = BoundGauge.of(GAUGES.get("hw-generalised-gaussian"), space, at);
      BoundGauge base = BoundGauge.of(GAUGES.get("generalised-gaussian"), space, at);
      for (int point = 0; point < 10; point++) {
        double level = random.nextDouble(0, 2);
        double[] x = random.doubles(sites).map(u -> level - Math.log(u)).toArray();
        assertThat(gauge.values(x)[0] / denseSearch(base, x)).isBetween(1 - 1e-4, 1 + 1e-7);
      }
    }
  }

  private static double denseSearch(BoundGauge base, double[] x) {
    double zeta = base.parameters().get("delta") / (1 - base.parameters().get("delta"));
    double least = Arrays.stream(x).min().orElseThrow();
    double[] shocks =
        IntStream.rangeClosed(0, 500)
            .mapToDouble(k -> least * (1 - Math.pow(k / 500.0, 3)))
            .toArray();
    double[][] rest = new double[shocks.length][x.length];
    for (int k = 0; k < shocks.length; k++) {
      for (int j = 0; j < x.length; j++) {
        rest[k][j] = x[j] - shocks[k];
      }
    }
    double[] values = base.values(rest);
    return Math.max(1, zeta)
        * IntStream.range(0, shocks.length)
            .mapToDouble(k -> shocks[k] / zeta + values[k])
            .min()
            .orElseThrow();
  }
}
