package org.limitset.numerics.internal;

import java.util.function.DoubleUnaryOperator;

/** Tanh-sinh quadrature, which converges quickly even where an integrand is rough at its ends. */
public final class TanhSinh {

  /** Beyond this, nodes are within 1e-16 of an end. */
  private static final double REACH = 3.2;

  private static final int FEWEST_HALVINGS = 4;
  private static final int MOST_HALVINGS = 12;

  /** A halving doubles the correct digits, so the error is far below the last change. */
  private static final double TOLERANCE = 1e-8;

  private TanhSinh() {}

  /** Integrates a bounded function that does not change sign from 0 to {@code end}. */
  public static double integrate(DoubleUnaryOperator integrand, double end) {
    double step = REACH;
    double integral = step * term(integrand, end, 0);
    for (int halving = 1; halving <= MOST_HALVINGS; halving++) {
      step /= 2;
      double added = 0;
      for (int node = 1; node < 1 << halving; node += 2) {
        added += term(integrand, end, node * step) + term(integrand, end, -node * step);
      }
      double previous = integral;
      integral = previous / 2 + step * added;
      if (halving >= FEWEST_HALVINGS
          && Math.abs(integral - previous) <= TOLERANCE * Math.abs(integral)) {
        break;
      }
    }
    return integral;
  }

  /** The integrand after substituting {@code x = end / (1 + exp(−π sinh t))}. */
  private static double term(DoubleUnaryOperator integrand, double end, double t) {
    double odds = Math.exp(-Math.PI * Math.sinh(t));
    double x = end / (1 + odds);
    return integrand.applyAsDouble(x) * x * odds / (1 + odds) * Math.PI * Math.cosh(t);
  }
}
