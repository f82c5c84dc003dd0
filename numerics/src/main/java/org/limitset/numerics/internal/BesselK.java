package org.limitset.numerics.internal;

/**
 * The modified Bessel function of the second kind, {@code K_ν(x) = ∫₀^∞ exp(−x cosh t) cosh(νt)
 * dt}. The trapezoid rule converges geometrically on this integral, and is smooth in the order.
 */
public final class BesselK {

  private BesselK() {}

  /** Returns {@code log K_ν(x)} for {@code x > 0} and {@code |ν|} up to about 15. */
  public static double log(double order, double x) {
    if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("Bessel K needs a positive argument, not " + x);
    }
    // The integrand's peak has a width of about (x² + ν²)^(−1/4).
    double step = 0.6 / Math.sqrt(8 + x + Math.abs(order));
    double sum = 0.5;
    double term = 1;
    for (int k = 1; term > 1e-18 * sum; k++) {
      double t = k * step;
      double half = Math.sinh(t / 2);
      double decay = -2 * x * half * half;
      term = 0.5 * (Math.exp(decay + order * t) + Math.exp(decay - order * t));
      sum += term;
    }
    return Math.log(step * sum) - x;
  }
}
