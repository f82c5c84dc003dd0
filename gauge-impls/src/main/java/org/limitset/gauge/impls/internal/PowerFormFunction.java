package org.limitset.gauge.impls.internal;

import org.limitset.gauge.Dependence;
import org.limitset.gauge.GaugeFunction;
import org.limitset.numerics.internal.Kernels;

/** {@code g = q^(ν/2)} with {@code q = y' Σ⁻¹ y} and {@code y = x^(1/ν)}, a point at a time. */
final class PowerFormFunction implements GaugeFunction {

  private final double nu;
  private final Dependence sites;
  private final double[] y;

  PowerFormFunction(double nu, Dependence sites) {
    this.nu = nu;
    this.sites = sites;
    this.y = new double[sites.size()];
  }

  @Override
  public double value(double[] x) {
    return Math.pow(sites.quadraticForm(powers(x)), nu / 2);
  }

  @Override
  public boolean derivatives(double[] x, double[] first, double[] second) {
    double[] v = sites.solve(powers(x));
    double q = Kernels.get().dot(y, v, y.length);
    double g = Math.pow(q, nu / 2);
    for (int j = 0; j < y.length; j++) {
      // share = ∂ log g / ∂ log x_j, and change is its own derivative in log x_j.
      double share = y[j] * v[j] / q;
      double change = (share + sites.precision(j, j) * y[j] * y[j] / q - 2 * share * share) / nu;
      first[j] = g * share / x[j];
      second[j] = g * (share * share - share + change) / (x[j] * x[j]);
    }
    return true;
  }

  private double[] powers(double[] x) {
    for (int j = 0; j < y.length; j++) {
      y[j] = Math.pow(x[j], 1 / nu);
    }
    return y;
  }
}
