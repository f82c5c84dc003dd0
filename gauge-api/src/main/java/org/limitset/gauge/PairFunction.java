package org.limitset.gauge;

import org.apache.commons.numbers.gamma.LogGamma;
import org.limitset.numerics.internal.BesselK;

/** A correlation or semivariogram as a function of {@code t = h/λ > 0}, with its derivatives. */
enum PairFunction {
  POWER(2, 1) {
    @Override
    double value(double t, double kappa) {
      return Math.pow(t, kappa);
    }

    @Override
    double slopeInLogDistance(double t, double kappa, double value) {
      return kappa * value;
    }

    @Override
    double slopeInKappa(double t, double kappa, double value) {
      return value * Math.log(t);
    }
  },

  POWERED_EXPONENTIAL(2, 1) {
    @Override
    double value(double t, double kappa) {
      return Math.exp(-Math.pow(t, kappa));
    }

    @Override
    double slopeInLogDistance(double t, double kappa, double value) {
      return -value * kappa * Math.pow(t, kappa);
    }

    @Override
    double slopeInKappa(double t, double kappa, double value) {
      return -value * Math.log(t) * Math.pow(t, kappa);
    }
  },

  MATERN(10, 0.5) {
    @Override
    double value(double t, double kappa) {
      return matern(t, kappa, kappa);
    }

    @Override
    double slopeInLogDistance(double t, double kappa, double value) {
      return -t * matern(t, kappa, kappa - 1);
    }

    /** A central difference: Bessel K has no closed derivative in its order. */
    @Override
    double slopeInKappa(double t, double kappa, double value) {
      double step = 1e-4 * kappa;
      return (value(t, kappa + step) - value(t, kappa - step)) / (2 * step);
    }
  };

  private final double largestKappa;
  private final double exponentialKappa;

  PairFunction(double largestKappa, double exponentialKappa) {
    this.largestKappa = largestKappa;
    this.exponentialKappa = exponentialKappa;
  }

  /** Starts from the exponential model, which is valid for every layout, on the sphere too. */
  Parameter smoothness() {
    return new Parameter(Space.KAPPA, 0.02, largestKappa, exponentialKappa, "smoothness in space");
  }

  abstract double value(double t, double kappa);

  abstract double slopeInLogDistance(double t, double kappa, double value);

  abstract double slopeInKappa(double t, double kappa, double value);

  /** {@code 2 (t/2)^κ K_order(t) / Γ(κ)}. */
  private static double matern(double t, double kappa, double order) {
    return 2 * Math.exp(kappa * Math.log(t / 2) + BesselK.log(order, t) - LogGamma.value(kappa));
  }
}
