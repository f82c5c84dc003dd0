package org.limitset.benchmarks.internal.baseline;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.limitset.gauge.Sites;

/** The two parametric angular fits, for complete rows. */
final class PlainAngular {

  /** Gauss–Legendre nodes in {@code log r}, over radii from d/100,000 to 12 d. */
  private static final int NODES = 96;

  /** Commons Math's normal quantile is infinite for a smaller tail probability. */
  private static final double LARGEST_EXPONENTIAL = 36;

  private final Sites sites;
  private final List<double[]> angles;

  PlainAngular(Sites sites, List<PlainRadial.Exceedance> exceedances) {
    this.sites = sites;
    this.angles = exceedances.stream().map(PlainRadial.Exceedance::angle).toList();
  }

  /** Maximum likelihood, with the normal scores at the nodes computed once. */
  Search.Maximum process() {
    int d = sites.size();
    GaussIntegrator rule =
        new GaussIntegratorFactory().legendre(NODES, Math.log(d / 1e5), Math.log(12.0 * d));
    double[][][] scores = new double[angles.size()][NODES][d];
    double[][] offsets = new double[angles.size()][NODES];
    for (int i = 0; i < angles.size(); i++) {
      for (int node = 0; node < NODES; node++) {
        double radius = Math.exp(rule.getPoint(node));
        offsets[i][node] = Math.log(rule.getWeight(node)) + d * rule.getPoint(node) - radius;
        for (int j = 0; j < d; j++) {
          double x = Math.min(LARGEST_EXPONENTIAL, radius * angles.get(i)[j]);
          double z = Math.sqrt(2) * Erf.erfcInv(2 * Math.exp(-x));
          scores[i][node][j] = z;
          offsets[i][node] += z * z / 2;
        }
      }
    }
    return Search.maximise(
        p -> {
          PlainField field = new PlainField(sites, p[0], p[1]);
          double sum = -angles.size() * field.logDeterminant() / 2;
          for (int i = 0; i < angles.size(); i++) {
            sum += logIntegral(field, scores[i], offsets[i]);
          }
          return sum;
        },
        PlainRadial.LAMBDA,
        PlainRadial.KAPPA);
  }

  private static double logIntegral(PlainField field, double[][] scores, double[] offsets) {
    double[] terms = new double[NODES];
    Arrays.setAll(terms, node -> offsets[node] - field.quadraticForm(scores[node]) / 2);
    double largest = StatUtils.max(terms);
    return largest + Math.log(Arrays.stream(terms).map(term -> Math.exp(term - largest)).sum());
  }

  /** Score matching under the generalised Gaussian gauge, by the paper's formulas. */
  Search.Maximum gauge() {
    return Search.maximise(
        p -> {
          PlainField field = new PlainField(sites, p[0], p[1]);
          return -angles.stream().mapToDouble(angle -> score(field, angle, p[2])).sum();
        },
        PlainRadial.LAMBDA,
        PlainRadial.KAPPA,
        PlainRadial.NU);
  }

  private static double score(PlainField field, double[] angle, double nu) {
    int d = angle.length;
    double[] y = Arrays.stream(angle).map(w -> Math.pow(w, 1 / nu)).toArray();
    double form = field.quadraticForm(y);
    double sum = 0;
    for (int j = 0; j < d - 1; j++) {
      double share = y[j] * field.solve(y, j) / form;
      double first = 1 - d * share;
      sum +=
          first * first / 2
              - d / nu * (share + field.precision(j) * y[j] * y[j] / form - 2 * share * share);
    }
    return sum;
  }
}
