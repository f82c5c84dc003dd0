package org.limitset.numerics.internal.orthant;

import java.util.Arrays;
import java.util.Optional;
import org.limitset.numerics.internal.Cholesky;
import org.limitset.numerics.internal.Kernels;

/**
 * Botev's means for the draws of Genz's integrand, which keep its relative error small however
 * small the probability. Any means leave the integral as it is, so a rough solution does no harm.
 *
 * <p>Scale L to a unit diagonal, {@code I + A}, and b with it, and put {@code R = (I + A)(I + A)'}.
 * At the saddle point the tilted limits solve {@code c = b + (R − I) h(c)}, where {@code h = φ/Φ},
 * and the means are {@code −A'h}.
 */
final class MinimaxTilt {

  private static final int NEWTON_STEPS = 50;
  private static final double TOLERANCE = 1e-4;

  private MinimaxTilt() {}

  /** The means, or zeros where Newton's method does not settle. */
  static double[] of(Cholesky factor, double[] limits) {
    double[][] lower = factor.lower();
    int size = limits.length;
    double[] scaled = new double[size];
    Arrays.setAll(scaled, i -> limits[i] / lower[i][i]);
    double[][] coupling = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = Kernels.get().dot(lower[i], lower[j], j + 1) / (lower[i][i] * lower[j][j]);
        coupling[i][j] = i == j ? entry - 1 : entry;
        coupling[j][i] = coupling[i][j];
      }
    }
    double[] hazards = hazardsAtSaddle(coupling, scaled).orElse(new double[size]);
    double[] tilt = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        tilt[j] -= lower[i][j] / lower[i][i] * hazards[i];
      }
    }
    return tilt;
  }

  private static Optional<double[]> hazardsAtSaddle(double[][] coupling, double[] scaled) {
    int size = scaled.length;
    double[] c = scaled.clone();
    double[] hazards = new double[size];
    double[] fall = new double[size];
    double[] step = new double[size];
    for (int iteration = 0; iteration < NEWTON_STEPS; iteration++) {
      Arrays.setAll(hazards, i -> VariableOrder.hazard(c[i]));
      Arrays.setAll(step, i -> scaled[i] + Kernels.get().dot(coupling[i], hazards, size) - c[i]);
      if (Arrays.stream(step).allMatch(residual -> Math.abs(residual) < TOLERANCE)) {
        return Optional.of(hazards);
      }
      // The Jacobian is I + (R − I) D with D = −h'; on the unknown D·step it is symmetric.
      Arrays.setAll(fall, i -> Math.max(1e-12, Math.min(1, hazards[i] * (hazards[i] + c[i]))));
      double[][] jacobian = new double[size][];
      for (int i = 0; i < size; i++) {
        jacobian[i] = coupling[i].clone();
        jacobian[i][i] += 1 / fall[i];
      }
      Optional<Cholesky> factor = Cholesky.of(jacobian);
      if (factor.isEmpty()) {
        break;
      }
      factor.get().solve(step);
      Arrays.setAll(c, i -> c[i] + step[i] / fall[i]);
    }
    return Optional.empty();
  }
}
