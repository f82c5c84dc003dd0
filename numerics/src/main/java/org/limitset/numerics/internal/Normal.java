package org.limitset.numerics.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, with tails carried as logarithms so that none underflows. */
public final class Normal {

  private static final double SQRT_2 = Math.sqrt(2);
  private static final double LOG_2 = Math.log(2);
  private static final double LOG_SQRT_2_PI = 0.5 * Math.log(2 * Math.PI);

  /** Beyond this, {@code exp(−x)} is about to leave the normal doubles. */
  private static final double LARGEST_DIRECT_EXPONENTIAL = 700;

  private Normal() {}

  /** Returns {@code log φ(z)}. */
  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_SQRT_2_PI;
  }

  /** Returns {@code Φ(z)}. */
  public static double cdf(double z) {
    return survival(-z);
  }

  /** Returns {@code 1 − Φ(z)}. */
  public static double survival(double z) {
    return 0.5 * Erfc.value(z / SQRT_2);
  }

  /** Returns {@code log(1 − Φ(z))}. */
  public static double logSurvival(double z) {
    if (z < 0) {
      return Math.log1p(-cdf(z));
    }
    return Math.log(0.5 * Erfcx.value(z / SQRT_2)) - 0.5 * z * z;
  }

  /** Returns {@code Φ⁻¹(p)}. */
  public static double quantile(double p) {
    return -SQRT_2 * InverseErfc.value(2 * p);
  }

  /** The standard exponential value with the same probability as the normal score {@code z}. */
  public static double toExponential(double z) {
    return -logSurvival(z);
  }

  /** The normal score with the same probability as the standard exponential value {@code x}. */
  public static double fromExponential(double x) {
    if (x < LOG_2) {
      return quantile(-Math.expm1(-x));
    }
    if (!(x > LARGEST_DIRECT_EXPONENTIAL) || x == Double.POSITIVE_INFINITY) {
      return -quantile(Math.exp(-x));
    }
    // Newton's method on the log survival, whose slope is −(z + 1/z) this far out.
    double z = Math.sqrt(2 * x - Math.log(4 * Math.PI * x));
    for (int step = 0; step < 3; step++) {
      z += (x + logSurvival(z)) / (z + 1 / z);
    }
    return z;
  }
}
