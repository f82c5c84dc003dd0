package org.limitset.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class BivariateNormalTest {

  @ParameterizedTest
  @CsvFileSource(resources = "/bivariate-normal.csv", numLinesToSkip = 2)
  void keepsItsDigitsFarIntoTheTail(double a, double b, double rho, double expected) {
    assertThat(BivariateNormal.survival(a, b, rho) / expected).isCloseTo(1, within(2e-13));
    assertThat(BivariateNormal.cdf(-b, -a, rho) / expected).isCloseTo(1, within(2e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.999, -0.3, 0, 0.5, 0.999999, 1})
  void matchesSheppardsFormulaAtTheOrigin(double rho) {
    assertThat(BivariateNormal.cdf(0, 0, rho))
        .isCloseTo(0.25 + Math.asin(rho) / (2 * Math.PI), within(1e-15));
  }

  @Test
  void reducesToAMarginAtAnInfiniteLimitOrPerfectCorrelation() {
    double margin = 0.15865525393145705;
    assertThat(BivariateNormal.survival(1, Double.NEGATIVE_INFINITY, 0.4))
        .isCloseTo(margin, within(1e-15));
    assertThat(BivariateNormal.survival(1, 0.2, 1)).isCloseTo(margin, within(1e-15));
    assertThat(BivariateNormal.survival(1, Double.POSITIVE_INFINITY, 0.4)).isZero();
    assertThat(BivariateNormal.survival(1, 1, 1.1)).isNaN();
  }

  @Test
  void densityIsTheDerivativeInTheCorrelation() {
    double slope =
        (BivariateNormal.cdf(0.4, -1, 0.60001) - BivariateNormal.cdf(0.4, -1, 0.59999)) / 2e-5;
    assertThat(BivariateNormal.density(0.4, -1, 0.6)).isCloseTo(slope, within(1e-9));
  }
}
