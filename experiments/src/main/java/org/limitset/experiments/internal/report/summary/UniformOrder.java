package org.limitset.experiments.internal.report.summary;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The i-th smallest of n independent uniform values, which is Beta(i, n + 1 − i). */
public final class UniformOrder {

  private static final int MOST_STEPS = 50;

  private UniformOrder() {}

  /**
   * Its quantile at a level below one half. An upper quantile is one minus the lower quantile of
   * rank n + 1 − i.
   */
  public static double lowerQuantile(int i, int n, double level) {
    double a = i;
    double b = n + 1.0 - i;
    double logBeta = LogBeta.value(a, b);
    // The log distribution function is concave in the logit, so Newton's method converges.
    double logit = Math.log(a / b) - 2 * Math.sqrt(1 / a + 1 / b);
    for (int step = 0; step < MOST_STEPS; step++) {
      double p = logistic(logit);
      double below = RegularizedBeta.value(p, a, b);
      double density = Math.exp(a * Math.log(p) + b * Math.log1p(-p) - logBeta);
      double move = Math.log(below / level) * below / density;
      logit -= move;
      if (Math.abs(move) < 1e-5) {
        break;
      }
    }
    return logistic(logit);
  }

  private static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }
}
