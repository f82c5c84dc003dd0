package org.limitset.numerics.internal.orthant;

import java.util.Arrays;
import org.limitset.numerics.internal.Kernels;
import org.limitset.numerics.internal.Normal;

/**
 * The order of Genz and Bretz: next comes the variable least likely to be below its limit, given
 * the expected values of those before it. The integrand then varies most along the first axes,
 * which a lattice covers best.
 */
public final class VariableOrder {

  /** Keeps the order defined for a singular matrix, which its factorisation will refuse. */
  private static final double LEAST_VARIANCE = 1e-14;

  private VariableOrder() {}

  /**
   * Orders some of the variables of a covariance matrix.
   *
   * @param variables rows of the matrix
   * @param limits the upper limit of each of them
   * @param observed how many of them, from the first, equal their limits and keep their places
   * @return {@code variables} in the order of integration
   */
  public static int[] of(double[][] covariance, int[] variables, double[] limits, int observed) {
    int size = variables.length;
    double[] room = limits.clone();
    double[] variance = new double[size];
    Arrays.setAll(variance, j -> covariance[variables[j]][variables[j]]);
    double[][] lower = new double[size][size];
    boolean[] placed = new boolean[size];
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int next = i < observed ? i : tightest(room, variance, placed);
      placed[next] = true;
      order[i] = variables[next];
      double deviation = Math.sqrt(variance[next]);
      double t = room[next] / deviation;
      double expected = i < observed ? t : -hazard(t);
      for (int j = 0; j < size; j++) {
        if (!placed[j]) {
          double explained = Kernels.get().dot(lower[j], lower[next], i);
          double loading = (covariance[variables[j]][order[i]] - explained) / deviation;
          lower[j][i] = loading;
          room[j] -= loading * expected;
          variance[j] = Math.max(LEAST_VARIANCE, variance[j] - loading * loading);
        }
      }
    }
    return order;
  }

  /** Returns {@code φ(t) / Φ(t)}, which is {@code −E(Z | Z ≤ t)}. */
  static double hazard(double t) {
    return Math.exp(Normal.logDensity(t) - Normal.logSurvival(-t));
  }

  private static int tightest(double[] room, double[] variance, boolean[] placed) {
    int tightest = -1;
    double least = 0;
    for (int j = 0; j < room.length; j++) {
      double t = room[j] / Math.sqrt(variance[j]);
      if (!placed[j] && (tightest < 0 || t < least)) {
        tightest = j;
        least = t;
      }
    }
    return tightest;
  }
}
