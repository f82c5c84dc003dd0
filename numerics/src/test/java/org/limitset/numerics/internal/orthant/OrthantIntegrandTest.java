package org.limitset.numerics.internal.orthant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.numerics.internal.Cholesky;
import org.limitset.numerics.internal.Normal;
import org.limitset.numerics.internal.Seed;

class OrthantIntegrandTest {

  private static final int SIZE = 7;
  private static final double STEP = 1e-6;

  private final Lattice.Block points = Lattice.of(127, SIZE).shifted(new Seed(1)).get(0);
  private final OrthantIntegrand integrand = new OrthantIntegrand(SIZE, 0);

  @ParameterizedTest
  @CsvSource({"0, 0.5", "2, 0.5", "7, 0.5", "1, -20"})
  void slopesMatchFiniteDifferences(int observed, double thirdLimit) {
    double[] limits = {1.8, 2.2, thirdLimit, 1, 1.5, -0.2, 1};
    double[][] covariance = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = 1.3 * Math.exp(-Math.abs(Math.sin(i) - Math.sin(j)) - 0.1 * (i - j));
      }
    }
    logSum(covariance, limits, observed);
    integrand.differentiate();
    double[] limitSlopes = new double[SIZE];
    Arrays.setAll(limitSlopes, integrand::limitSlope);

    for (int i = 0; i < SIZE; i++) {
      assertSlope(limitSlopes[i], limits, i, covariance, limits, observed);
      for (int j = 0; j <= i; j++) {
        assertSlope(
            integrand.covarianceSlope(i, j), covariance[i], j, covariance, limits, observed);
      }
    }
  }

  @Test
  void givesTheDensityTimesTheConditionalProbabilityFarOut() {
    double[][] covariance = {{1}, {0.999, 1}};
    double conditional = (0.999 * 4 - 1) / Math.sqrt(1 - 0.999 * 0.999);

    assertThat(logSum(covariance, new double[] {4, 1}, 1) - Math.log(points.size()))
        .isCloseTo(Normal.logDensity(4) + Normal.logSurvival(conditional), within(1e-8));
  }

  @Test
  void tablesAgreeWithTheExactFunctions() {
    double[] z = new double[1500];
    Arrays.setAll(z, k -> -11.9 + 0.01131 * k);
    double[] exact = Arrays.stream(z).map(Normal::cdf).toArray();
    double[] value = new double[z.length];
    double[] slope = new double[z.length];

    NormalTables.cdf(z, value, slope, z.length);
    for (int k = 0; k < z.length; k++) {
      assertThat(value[k]).isCloseTo(exact[k], within(Math.min(1e-10, 4e-6 * exact[k])));
      assertThat(Math.log(slope[k])).isCloseTo(Normal.logDensity(z[k]), within(1e-4));
    }
    NormalTables.quantile(exact, value, slope, z.length);
    for (int k = 0; k < z.length; k++) {
      assertThat(value[k]).isCloseTo(z[k], within(2e-8));
      assertThat(-Math.log(slope[k])).isCloseTo(Normal.logDensity(z[k]), within(1e-5));
    }
  }

  private void assertSlope(
      double slope, double[] moved, int at, double[][] covariance, double[] limits, int observed) {
    moved[at] += STEP;
    double above = logSum(covariance, limits, observed);
    moved[at] -= 2 * STEP;
    double below = logSum(covariance, limits, observed);
    moved[at] += STEP;
    assertThat(slope).isCloseTo((above - below) / (2 * STEP), within(1e-6 * (1 + Math.abs(slope))));
  }

  private double logSum(double[][] covariance, double[] limits, int observed) {
    for (int i = 0; i < limits.length; i++) {
      Arrays.fill(integrand.limits(i), limits[i]);
    }
    return integrand.logSum(Cholesky.of(covariance).orElseThrow(), observed, points);
  }
}
