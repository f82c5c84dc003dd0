package org.limitset.angular.internal;

import java.util.List;
import org.limitset.angular.internal.Rows.Pattern;
import org.limitset.gauge.BoundGauge;
import org.limitset.gauge.GaugeFunction;

/** Hyvärinen's loss {@code Σ_{j<d} ∂²ℓ/∂v_j² + ½ (∂ℓ/∂v_j)²}, from a gauge's own derivatives. */
record DerivativeScore(Rows angles) implements ScoreObjective {

  /** Whether the gauge has formulas for its derivatives on each of these patterns. */
  static boolean suits(BoundGauge gauge, List<Pattern> patterns) {
    return patterns.stream()
        .allMatch(
            pattern -> {
              double[] w = pattern.rows()[0];
              return gauge
                  .on(pattern.sites())
                  .derivatives(w, new double[w.length], new double[w.length]);
            });
  }

  @Override
  public double[] losses(BoundGauge gauge) {
    double[] losses = new double[angles.size()];
    int i = 0;
    for (Pattern pattern : angles.patterns()) {
      GaugeFunction g = gauge.on(pattern.sites());
      double[] first = new double[pattern.sites().size()];
      double[] second = new double[first.length];
      for (double[] w : pattern.rows()) {
        losses[i++] = g.derivatives(w, first, second) ? loss(w, first, second) : Double.NaN;
      }
    }
    return losses;
  }

  private static double loss(double[] w, double[] first, double[] second) {
    int d = w.length;
    // Euler's identity for a 1-homogeneous function.
    double g = 0;
    for (int j = 0; j < d; j++) {
      g += w[j] * first[j];
    }
    double reciprocal = 1 / g;
    double loss = 0;
    for (int j = 0; j < d - 1; j++) {
      // share = ∂ log g / ∂v_j, and change is its own derivative in v_j.
      double share = w[j] * first[j] * reciprocal;
      double change = share * (1 - share) + w[j] * w[j] * second[j] * reciprocal;
      double score = 1 - d * share;
      loss += 0.5 * score * score - d * change;
    }
    return loss;
  }
}
