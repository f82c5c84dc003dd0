package org.limitset.numerics.internal.orthant;

import java.util.function.DoubleUnaryOperator;
import org.limitset.numerics.internal.Normal;

/**
 * The normal distribution function and its inverse across arrays, from piecewise cubics.
 *
 * <p>A lattice rule is wrong in the fourth digit, so eight digits will do here, and they cost a
 * tenth of the exact functions. Each slope is that of the cubic itself: a gradient built from them
 * is the gradient of the value that was computed.
 */
public final class NormalTables {

  /** The least argument of {@link #cdf}; a smaller one is raised to it. */
  public static final double LOWEST = -12;

  private static final double HIGHEST = 8.5;
  private static final int CELLS_PER_UNIT = 64;
  private static final double[] CDF = cdfCubics();

  private static final OctaveCubics QUANTILE =
      new OctaveCubics(-160, 0, p -> Normal.quantile(p), z -> Math.exp(-Normal.logDensity(z)));

  private NormalTables() {}

  /** Writes {@code Φ(z)} and {@code φ(z)} for the first {@code count} values. */
  public static void cdf(double[] z, double[] probability, double[] density, int count) {
    for (int k = 0; k < count; k++) {
      density[k] = (Math.max(LOWEST, Math.min(HIGHEST, z[k])) - LOWEST) * CELLS_PER_UNIT;
    }
    for (int k = 0; k < count; k++) {
      double position = density[k];
      int cell = (int) position;
      double t = position - cell;
      double linear = CDF[4 * cell + 1];
      double quadratic = CDF[4 * cell + 2];
      double cubic = t * CDF[4 * cell + 3];
      double inner = quadratic + cubic;
      probability[k] = CDF[4 * cell] + t * (linear + t * inner);
      density[k] = (linear + t * (inner + inner + cubic)) * CELLS_PER_UNIT;
    }
  }

  /** Writes {@code Φ⁻¹(p)} and its slope, for probabilities at least 2⁻¹⁶⁰ from 0 and 1. */
  public static void quantile(double[] p, double[] z, double[] slope, int count) {
    for (int k = 0; k < count; k++) {
      z[k] = Math.min(p[k], 1 - p[k]);
    }
    QUANTILE.evaluate(z, slope, count);
    for (int k = 0; k < count; k++) {
      z[k] = Math.copySign(z[k], p[k] - 0.5);
    }
  }

  private static double[] cdfCubics() {
    int cells = (int) ((HIGHEST - LOWEST) * CELLS_PER_UNIT) + 1;
    double[] cubics = new double[4 * cells];
    DoubleUnaryOperator slope = z -> Math.exp(Normal.logDensity(z)) / CELLS_PER_UNIT;
    for (int cell = 0; cell < cells; cell++) {
      double left = LOWEST + (double) cell / CELLS_PER_UNIT;
      double right = left + 1.0 / CELLS_PER_UNIT;
      double rise =
          left < 0
              ? Normal.cdf(right) - Normal.cdf(left)
              : Normal.survival(left) - Normal.survival(right);
      cubics[4 * cell] = Normal.cdf(left);
      OctaveCubics.hermite(
          cubics, cell, 1, rise, slope.applyAsDouble(left), slope.applyAsDouble(right));
    }
    return cubics;
  }
}
