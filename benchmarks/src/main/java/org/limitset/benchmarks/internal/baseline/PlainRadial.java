package org.limitset.benchmarks.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.limitset.benchmarks.internal.Records;
import org.limitset.gauge.Sites;

/** The threshold and the five radial fits, for complete rows. */
final class PlainRadial {

  static final double[] LAMBDA = {1e-3, 5, 1e6};
  static final double[] KAPPA = {0.02, 1, 2};
  static final double[] NU = {0.1, 1.5, 10};

  private static final double[] ALPHA = {0.001, 0.7, 100};
  private static final int WINDOWS = 50;
  private static final double WIDTH = 0.1;

  /** A radius above its threshold, at an angle. */
  record Exceedance(double[] angle, double radius, double threshold) {}

  private record Pair(double distance, List<Exceedance> exceedances) {}

  private final Sites sites;
  private final double[][] rows;

  PlainRadial(Sites sites, double[][] rows) {
    this.sites = sites;
    this.rows = rows;
  }

  Search.Maximum compositeLikelihood() {
    List<Pair> pairs = new ArrayList<>();
    for (int j = 0; j < sites.size(); j++) {
      for (int k = j + 1; k < sites.size(); k++) {
        pairs.add(new Pair(sites.distance(j, k), pairExceedances(j, k)));
      }
    }
    return Search.maximise(
        p -> {
          double sum = 0;
          for (Pair pair : pairs) {
            double rho = Math.exp(-Math.pow(pair.distance() / p[1], p[2]));
            sum +=
                logLikelihood(
                    pair.exceedances(),
                    2 * p[0],
                    w -> (1 - 2 * rho * Math.sqrt(w[0] * w[1])) / (1 - rho * rho));
          }
          return sum;
        },
        ALPHA,
        LAMBDA,
        KAPPA);
  }

  List<Exceedance> exceedances(double lambda, double kappa) {
    PlainField field = new PlainField(sites, lambda, kappa);
    double[] values = Arrays.stream(rows).mapToDouble(x -> field.gauge(x, 0, 2)).toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int below = (int) Math.round(Records.TAU * rows.length);
    double constant = (sorted[below - 1] + sorted[below]) / 2;
    List<Exceedance> exceedances = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      if (values[i] > constant) {
        double radius = StatUtils.sum(rows[i]);
        double[] angle = Arrays.stream(rows[i]).map(x -> x / radius).toArray();
        exceedances.add(new Exceedance(angle, radius, radius * constant / values[i]));
      }
    }
    return exceedances;
  }

  /** The generalised Gaussian gauge, with ν fixed unless it is NaN. */
  Search.Maximum fit(List<Exceedance> exceedances, double nu) {
    return Search.maximise(
        p -> {
          PlainField field = new PlainField(sites, p[1], p[2]);
          double power = Double.isNaN(nu) ? p[3] : nu;
          return logLikelihood(exceedances, p[0] * sites.size(), w -> field.gauge(w, 0, power));
        },
        Double.isNaN(nu)
            ? new double[][] {ALPHA, LAMBDA, KAPPA, NU}
            : new double[][] {ALPHA, LAMBDA, KAPPA});
  }

  /** The Huser–Wadsworth gauge over a fitted base, from that fit and each side of δ = ½. */
  Search.Maximum fitHuserWadsworth(List<Exceedance> exceedances, Search.Maximum base) {
    boolean freeNu = base.point().length > 3;
    double[][] bounds = {ALPHA, LAMBDA, KAPPA, NU};
    List<Search.Maximum> sides = new ArrayList<>();
    for (double[] delta : new double[][] {{0.01, 0.45, 0.5}, {0.5, 0.56, 0.99}}) {
      double[][] parameters = new double[base.point().length + 1][];
      Arrays.setAll(
          parameters,
          k ->
              k == base.point().length
                  ? delta
                  : new double[] {bounds[k][0], base.point()[k], bounds[k][2]});
      sides.add(
          Search.maximise(
              p -> {
                PlainField field = new PlainField(sites, p[1], p[2]);
                return logLikelihood(
                    exceedances,
                    p[0] * sites.size(),
                    w -> field.huserWadsworth(w, freeNu ? p[3] : 2, p[p.length - 1]));
              },
              parameters));
    }
    return Collections.max(sides, Comparator.comparingDouble(Search.Maximum::value));
  }

  static double logLikelihood(
      List<Exceedance> exceedances, double shape, ToDoubleFunction<double[]> gauge) {
    double sum = -exceedances.size() * Gamma.logGamma(shape);
    for (Exceedance each : exceedances) {
      double rate = gauge.applyAsDouble(each.angle());
      sum += shape * Math.log(rate) + (shape - 1) * Math.log(each.radius()) - rate * each.radius();
      sum -= Math.log(Gamma.regularizedGammaQ(shape, rate * each.threshold()));
    }
    return sum;
  }

  private List<Exceedance> pairExceedances(int j, int k) {
    double[] radii = Arrays.stream(rows).mapToDouble(x -> x[j] + x[k]).toArray();
    double[] shares =
        IntStream.range(0, rows.length).mapToDouble(i -> rows[i][j] / radii[i]).toArray();
    double[] sums = new double[rows.length];
    int[] counts = new int[rows.length];
    for (int window = 0; window < WINDOWS; window++) {
      double from = window * (1 - WIDTH) / (WINDOWS - 1);
      int[] inside =
          IntStream.range(0, rows.length)
              .filter(i -> shares[i] >= from && shares[i] <= from + WIDTH)
              .toArray();
      double quantile = quantile(Arrays.stream(inside).mapToDouble(i -> radii[i]).toArray());
      for (int i : inside) {
        sums[i] += quantile;
        counts[i]++;
      }
    }
    return IntStream.range(0, rows.length)
        .filter(i -> radii[i] > sums[i] / counts[i])
        .mapToObj(
            i ->
                new Exceedance(
                    new double[] {shares[i], 1 - shares[i]}, radii[i], sums[i] / counts[i]))
        .toList();
  }

  private static double quantile(double[] values) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * Records.TAU);
  }
}
