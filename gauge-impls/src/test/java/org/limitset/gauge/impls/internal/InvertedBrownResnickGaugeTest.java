package org.limitset.gauge.impls.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.gauge.BoundGauge;
import org.limitset.gauge.Correlation;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.Gradient;
import org.limitset.gauge.InfeasibleParametersException;
import org.limitset.gauge.Parameters;
import org.limitset.gauge.Points;
import org.limitset.gauge.Sites;
import org.limitset.gauge.Space;
import org.limitset.numerics.internal.Normal;

class InvertedBrownResnickGaugeTest {

  private static final Gauge GAUGE = new InvertedBrownResnickGauge();
  private static final Parameters VALUES = Parameters.of("lambda", 10).with("kappa", 1);
  private static final double GAP = Double.NaN;
  private static final Sites SITES =
      Sites.planar(
          List.of("s1", "s2", "s3", "s4", "s5"),
          new double[] {
            2.002144525759, 6.852185956668, 9.168757745065, 2.843994572759, 1.046501279343
          },
          new double[] {
            7.010574592277, 5.279599842615, 8.079352008644, 9.565001251176, 1.104530186858
          });

  private final BoundGauge gauge = BoundGauge.of(GAUGE, Space.of(SITES), VALUES);

  /** The expected values come from SciPy's normal probabilities. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 1, 1, 2.09305",
    "2.146, 0.617, 10.751, 0.733, 0.231, 10.9672",
    "3.6, 0.997, 1.103, 0.059, 1.528, 4.1002"
  })
  void matchesTheReferenceValues(ArgumentsAccessor line) {
    double[] x = IntStream.range(0, 5).mapToDouble(line::getDouble).toArray();

    assertThat(gauge.values(x)[0]).isCloseTo(line.getDouble(5), withinPercentage(0.2));
  }

  @Test
  void givesTheExtremalCoefficientOfAPair() {
    double coefficient = 2 * Normal.cdf(Math.sqrt(SITES.distance(0, 2) / 10 / 2));

    assertThat(gauge.values(new double[] {1, GAP, 1, GAP, GAP})[0])
        .isCloseTo(coefficient, within(1e-9));
    assertThat(gauge.values(new double[] {1, 0, 1, 0, 0})[0]).isCloseTo(coefficient, within(1e-3));
    assertThat(gauge.values(new double[] {GAP, 3, GAP, GAP, GAP})[0]).isCloseTo(3, within(1e-14));
  }

  @Test
  void theOrderOfTheSitesChangesNothingButRounding() {
    double[] x = {1.2, 0.4, 2, 1, 0.9};
    int[] order = {3, 0, 4, 2, 1};
    BoundGauge reordered = BoundGauge.of(GAUGE, Space.of(SITES.select(order)), VALUES);

    assertThat(reordered.values(Arrays.stream(order).mapToDouble(j -> x[j]).toArray())[0])
        .isCloseTo(gauge.values(x)[0], within(1e-13));
  }

  @Test
  void gradientIsThatOfTheComputedValueUnderAnisotropyToo() {
    Space space = Space.of(SITES, Correlation.poweredExponential(), true);
    Parameters values = VALUES.with("angle", 30).with("ratio", 2);
    double[][] rows = {{1.2, 0.4, 2, 1, 0.9}, {0.3, GAP, 2, 0, 1.5}};
    BoundGauge bound = BoundGauge.of(GAUGE, space, values);
    Gradient gradient = Gradient.zero(bound.dependence());

    bound.batch().evaluate(Points.of(rows)).addGradient(new double[] {1, -2}, gradient);

    for (String name : values.asMap().keySet()) {
      double rise = 0;
      for (int side : new int[] {-1, 1}) {
        Parameters moved = values.with(name, values.get(name) + side * 1e-5);
        double[] g = BoundGauge.of(GAUGE, space, moved).values(rows);
        rise += side * (g[0] - 2 * g[1]);
      }
      assertThat(gradient.total(values).get(name)).as(name).isCloseTo(rise / 2e-5, within(1e-8));
    }
  }

  @Test
  void aQuadraticSemivariogramIsARejectedStep() {
    BoundGauge degenerate = BoundGauge.of(GAUGE, Space.of(SITES), VALUES.with("kappa", 2));

    assertThatExceptionOfType(InfeasibleParametersException.class)
        .isThrownBy(() -> degenerate.values(new double[] {1, 1, 1, 1, 1}));
  }

  @Test
  void warnsOnlyOfALongFit() {
    assertThat(GAUGE.costWarning(10, 1500)).isEmpty();
    assertThat(GAUGE.costWarning(60, 2400).orElseThrow()).contains("minutes", "fewer sites");
  }
}
