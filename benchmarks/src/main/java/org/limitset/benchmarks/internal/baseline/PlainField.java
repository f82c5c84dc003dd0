package org.limitset.benchmarks.internal.baseline;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.limitset.gauge.Sites;

/** A powered exponential correlation matrix, factored once, and the gauges on it. */
final class PlainField {

  private final double[][] precision;
  private final double logDeterminant;
  private final double[] work;

  PlainField(Sites sites, double lambda, double kappa) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(sites.size(), sites.size());
    for (int i = 0; i < sites.size(); i++) {
      for (int j = 0; j < sites.size(); j++) {
        matrix.setEntry(i, j, Math.exp(-Math.pow(sites.distance(i, j) / lambda, kappa)));
      }
    }
    CholeskyDecomposition factor = new CholeskyDecomposition(matrix);
    precision = factor.getSolver().getInverse().getData();
    logDeterminant = Math.log(factor.getDeterminant());
    work = new double[sites.size()];
  }

  double logDeterminant() {
    return logDeterminant;
  }

  double precision(int j) {
    return precision[j][j];
  }

  /** One entry of {@code Σ⁻¹ y}. */
  double solve(double[] y, int j) {
    double sum = 0;
    for (int k = 0; k < y.length; k++) {
      sum += precision[j][k] * y[k];
    }
    return sum;
  }

  double quadraticForm(double[] y) {
    double sum = 0;
    for (int j = 0; j < y.length; j++) {
      sum += y[j] * solve(y, j);
    }
    return sum;
  }

  /** The generalised Gaussian gauge at {@code x − shift}. */
  double gauge(double[] x, double shift, double nu) {
    for (int j = 0; j < x.length; j++) {
      double rest = x[j] - shift;
      work[j] = nu == 2 ? Math.sqrt(rest) : nu == 1 ? rest : Math.pow(rest, 1 / nu);
    }
    return Math.pow(quadraticForm(work), nu / 2);
  }

  /** The Huser–Wadsworth gauge, by Brent's method and a look at both ends. */
  double huserWadsworth(double[] x, double nu, double delta) {
    double zeta = delta / (1 - delta);
    double least = StatUtils.min(x);
    UnivariateFunction inner = t -> t / zeta + gauge(x, t, nu);
    double inside =
        new BrentOptimizer(1e-5, 1e-5 * least)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(inner),
                GoalType.MINIMIZE,
                new SearchInterval(0, least))
            .getValue();
    return Math.max(1, zeta) * Math.min(inside, Math.min(inner.value(0), inner.value(least)));
  }
}
