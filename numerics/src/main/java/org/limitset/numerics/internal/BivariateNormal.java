package org.limitset.numerics.internal;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.ErfDifference;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Probabilities of two standard normal variables, to about 13 significant digits however small.
 *
 * <p>The derivative of an orthant probability in the correlation r is the density at its corner. We
 * integrate that upwards from r = 0 or r = −1, so that no term is negative and nothing cancels.
 * With {@code x² = (1 − r)/(1 + r)} the integrand is {@code exp(−p(1 + x²) − q(1 + 1/x²)) / π(1 +
 * x²)}, where {@code p = (a + b)²/8} and {@code q = (a − b)²/8}.
 */
public final class BivariateNormal {

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
  private static final double ROOT_TWO = Math.sqrt(2);

  /** Beyond this limit a normal tail is below the smallest double. */
  private static final double FAR = 40;

  /** Stands for x = 0, where the integrand is bounded but its formula is not. */
  private static final double NEAR_ZERO = 1e-30;

  private BivariateNormal() {}

  /** Returns {@code Pr(X ≤ a, Y ≤ b)} at correlation {@code rho} in [−1, 1]. */
  public static double cdf(double a, double b, double rho) {
    return survival(-a, -b, rho);
  }

  /** Returns {@code Pr(X > a, Y > b)} at correlation {@code rho} in [−1, 1]. */
  public static double survival(double a, double b, double rho) {
    if (!(Math.abs(rho) <= 1) || Double.isNaN(a) || Double.isNaN(b)) {
      return Double.NaN;
    }
    if (Math.max(Math.abs(a), Math.abs(b)) > FAR) {
      return tail(a) * tail(b);
    }
    double p = (a + b) * (a + b) / 8;
    double q = (a - b) * (a - b) / 8;
    double x = Math.max(NEAR_ZERO, Math.sqrt((1 - Math.abs(rho)) / (1 + Math.abs(rho))));
    if (rho >= 0) {
      return tail(a) * tail(b) + new Integrand(p, q).integral(x, 1);
    }
    double opposed = a < -b ? ErfDifference.value(a / ROOT_TWO, -b / ROOT_TWO) / 2 : 0;
    return opposed + new Integrand(q, p).integral(NEAR_ZERO, x);
  }

  /** Returns the density at {@code (a, b)}, which is also {@code ∂ cdf / ∂ rho}. */
  public static double density(double a, double b, double rho) {
    double variance = (1 - rho) * (1 + rho);
    double residual = b - rho * a;
    return Math.exp(-(a * a + residual * residual / variance) / 2)
        / (2 * Math.PI * Math.sqrt(variance));
  }

  private static double tail(double z) {
    return Erfc.value(z / ROOT_TWO) / 2;
  }

  private record Integrand(double p, double q) {

    /** Works outwards from the peak, so that it can stop once the rest is negligible. */
    double integral(double from, double to) {
      double peak = q == 0 ? from : Math.max(from, Math.min(to, Math.sqrt(Math.sqrt(q / p))));
      return (towards(peak, to) + towards(peak, from)) / Math.PI;
    }

    private double towards(double peak, double end) {
      double sum = 0;
      double x = peak;
      while (Math.abs(end - x) * value(x) > 1e-17 * sum) {
        double width = panelWidth(x);
        double next = end > x ? Math.min(end, x + width) : Math.max(end, x - width);
        sum += panel(x, next);
        x = next;
      }
      return sum;
    }

    /** As wide as the exponent's slope, its curvature and its pole at zero allow. */
    private double panelWidth(double x) {
      double pole = q / (x * x * x * x);
      double slope = 2 * x * Math.abs(p - pole);
      double curvature = 2 * p + 6 * pole;
      return Math.min(q == 0 ? 1 : 0.6 * x, Math.min(12 / slope, 4 / Math.sqrt(curvature)));
    }

    private double panel(double from, double to) {
      double half = (to - from) / 2;
      double sum = 0;
      for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
        sum += RULE.getWeight(i) * value(from + half * (1 + RULE.getPoint(i)));
      }
      return sum * Math.abs(half);
    }

    private double value(double x) {
      double square = x * x;
      return Math.exp(-(p + q / square) * (1 + square)) / (1 + square);
    }
  }
}
