package org.limitset.numerics.internal;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * Looks for a jump in the slope of a function of order 1. The second difference over a step {@code
 * h} falls as {@code h²} where the function is smooth, but only as {@code h} across a kink.
 */
public final class Kinks {

  private static final int STEPS = 32;

  /** Each zoom shortens the step eight times, to 1e-6 in the end. */
  private static final int ZOOMS = 6;

  private static final double SMALLEST_JUMP = 0.02;

  private Kinks() {}

  /** A point of {@code [0, 1]} at which the slope jumps, if the search meets one. */
  public static OptionalDouble find(DoubleUnaryOperator function) {
    double from = 0;
    double step = 1.0 / STEPS;
    double[] values = new double[STEPS + 1];
    for (int zoom = 1; ; zoom++) {
      for (int k = 0; k <= STEPS; k++) {
        values[k] = function.applyAsDouble(from + k * step);
      }
      int sharpest = 1;
      for (int k = 2; k < STEPS; k++) {
        sharpest = bend(values, k) > bend(values, sharpest) ? k : sharpest;
      }
      if (!(bend(values, sharpest) > SMALLEST_JUMP * step)) {
        return OptionalDouble.empty();
      }
      if (zoom == ZOOMS) {
        return OptionalDouble.of(from + sharpest * step);
      }
      from += Math.max(0, Math.min(STEPS - 4, sharpest - 2)) * step;
      step *= 4.0 / STEPS;
    }
  }

  private static double bend(double[] values, int k) {
    return Math.abs(values[k - 1] - 2 * values[k] + values[k + 1]);
  }
}
