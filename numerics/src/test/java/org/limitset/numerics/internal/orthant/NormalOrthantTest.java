package org.limitset.numerics.internal.orthant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.numerics.internal.Normal;
import org.limitset.numerics.internal.Seed;

class NormalOrthantTest {

  private static final Seed SEED = new Seed(1);

  @ParameterizedTest
  @CsvSource({"3, 0.5, 0", "19, 0.6, 1.3", "10, 0.2, -3", "20, 0.9, -6", "40, 0.5, -15"})
  void matchesTheOneFactorIntegralHoweverSmall(int size, double rho, double limit) {
    double[] limits = new double[size];
    Arrays.setAll(limits, i -> limit + 0.3 * Math.sin(i));

    NormalOrthant estimate = NormalOrthant.below(equicorrelated(size, rho), limits, 2e-3, SEED);

    assertThat(estimate.standardError() / estimate.probability()).isBetween(1e-9, 2e-3);
    assertThat(estimate.probability())
        .isCloseTo(oneFactorIntegral(rho, limits), within(5 * estimate.standardError()));
  }

  @Test
  void statesTheErrorThatItMakes() {
    double[][] covariance = equicorrelated(9, 0.5);
    double made = 0;
    double stated = 0;
    for (int seed = 0; seed < 100; seed++) {
      NormalOrthant estimate = NormalOrthant.below(covariance, new double[9], 1, new Seed(seed));
      made += Math.pow(estimate.probability() - 0.1, 2);
      stated += Math.pow(estimate.standardError(), 2);
    }
    assertThat(Math.sqrt(made / stated)).isBetween(0.75, 1.25);
  }

  @Test
  void isExactOnceInfiniteLimitsLeaveTwoVariables() {
    double[][] covariance = {{4, 1, 3}, {1, 1, 0}, {3, 0, 9}};
    double[] limits = {0, Double.POSITIVE_INFINITY, 0};

    NormalOrthant estimate = NormalOrthant.below(covariance, limits, 1, SEED);

    assertThat(estimate.probability()).isCloseTo(1.0 / 3, within(1e-14));
    assertThat(estimate.standardError()).isZero();
    limits[1] = Double.NEGATIVE_INFINITY;
    assertThat(NormalOrthant.below(covariance, limits, 1, SEED).probability()).isZero();
  }

  @Test
  void refusesASingularCovariance() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NormalOrthant.below(equicorrelated(3, 1), new double[3], 1, SEED));
  }

  private static double[][] equicorrelated(int size, double rho) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(matrix[i], rho);
      matrix[i][i] = 1;
    }
    return matrix;
  }

  /** The variables are independent given their common factor; the trapezoid rule sums over it. */
  private static double oneFactorIntegral(double rho, double[] limits) {
    double sum = 0;
    for (double factor = -35; factor < 10; factor += 0.02) {
      double log = Normal.logDensity(factor);
      for (double limit : limits) {
        log += Normal.logSurvival((Math.sqrt(rho) * factor - limit) / Math.sqrt(1 - rho));
      }
      sum += 0.02 * Math.exp(log);
    }
    return sum;
  }
}
