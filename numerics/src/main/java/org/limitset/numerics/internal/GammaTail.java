package org.limitset.numerics.internal;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The upper tail of the gamma distribution with rate 1, {@code Q(a, x) = Γ(a, x) / Γ(a)}, as a
 * logarithm: {@code Q} itself underflows at the radii that extremes reach.
 */
public final class GammaTail {

  private static final double TOLERANCE = 1e-16;
  private static final int MOST_TERMS = 100_000;

  private final double shape;
  private final double logGamma;
  private final double digamma;

  /** The log survival at a point, its derivative in the shape, and {@code x} times the hazard. */
  record Value(double log, double shapeSlope, double hazard) {}

  private GammaTail(double shape) {
    if (!(shape > 0 && shape < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("A gamma shape must be positive, not " + shape);
    }
    this.shape = shape;
    this.logGamma = LogGamma.value(shape);
    // Commons Numbers' digamma is good to 1e-8 at small arguments and far better at large ones.
    double recurrence = 0;
    double shifted = shape;
    for (; shifted < 200; shifted++) {
      recurrence += 1 / shifted;
    }
    this.digamma = Digamma.value(shifted) - recurrence;
  }

  /** The tail for this shape. */
  public static GammaTail of(double shape) {
    return new GammaTail(shape);
  }

  /** Returns {@code log Q(shape, x)}. For many points, keep one {@link #of instance}. */
  public static double logSurvival(double shape, double x) {
    return of(shape).logSurvival(x);
  }

  /** Returns {@code log Q(a, x)}. */
  public double logSurvival(double x) {
    return at(x).log();
  }

  /** The shape {@code a}. */
  public double shape() {
    return shape;
  }

  /** Returns {@code log Γ(a)}. */
  public double logGamma() {
    return logGamma;
  }

  /** Returns {@code ψ(a)}, the derivative of {@code log Γ}. */
  public double digamma() {
    return digamma;
  }

  Value at(double x) {
    if (x <= 0) {
      return new Value(0, 0, 0);
    }
    if (!(x < Double.POSITIVE_INFINITY)) {
      return new Value(-x, x, x);
    }
    double logX = Math.log(x);
    double logFront = shape * logX - x - logGamma;
    return x < shape + 1
        ? bySeries(x, logFront, logX - digamma)
        : byContinuedFraction(x, logFront, logX - digamma);
  }

  /** {@code 1 − Q = front · Σ xⁿ / (a (a+1) ⋯ (a+n))}. */
  private Value bySeries(double x, double logFront, double frontSlope) {
    double term = 1 / shape;
    double harmonic = term;
    double sum = term;
    double sumSlope = -term * harmonic;
    for (int n = 1; term > TOLERANCE * sum; n++) {
      double reciprocal = 1 / (shape + n);
      term *= x * reciprocal;
      harmonic += reciprocal;
      sum += term;
      sumSlope -= term * harmonic;
    }
    double lower = Math.exp(logFront) * sum;
    double odds = lower / (1 - lower);
    return new Value(Math.log1p(-lower), -odds * (frontSlope + sumSlope / sum), odds / sum);
  }

  /**
   * {@code Q = front / (b₀ + a₁/(b₁ + a₂/(b₂ + ⋯)))} with {@code aₙ = n(a − n)} and {@code bₙ = x +
   * 2n + 1 − a}, by Lentz's method, each quantity with its derivative in the shape.
   */
  private Value byContinuedFraction(double x, double logFront, double frontSlope) {
    double b = x + 1 - shape;
    double fraction = b;
    double logSlope = -1 / b;
    double c = b;
    double cSlope = -1;
    double d = 0;
    double dSlope = 0;
    for (int n = 1; n < MOST_TERMS; n++) {
      double a = n * (shape - n);
      b += 2;
      double denominatorSlope = -1 + n * d + a * dSlope;
      d = 1 / (b + a * d);
      dSlope = -d * d * denominatorSlope;
      cSlope = -1 + (n - a * cSlope / c) / c;
      c = b + a / c;
      double slopeChange = cSlope / c - d * denominatorSlope;
      fraction *= c * d;
      logSlope += slopeChange;
      if (Math.abs(c * d - 1) < 4 * TOLERANCE && Math.abs(slopeChange) < 1e-14) {
        break;
      }
    }
    return new Value(logFront - Math.log(fraction), frontSlope - logSlope, fraction);
  }
}
