package org.limitset.comparators.internal;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.limitset.numerics.internal.Cholesky;
import org.limitset.numerics.internal.Kernels;
import org.limitset.numerics.internal.Parallel;

/**
 * The sum of the rows' scores, and of their outer products. For a true likelihood those estimate
 * the information, at no cost in further integrals.
 */
record SampleScore(Score total, double[][] outerProducts) {

  /** Fixed, so that the order of the sums does not depend on the threads. */
  private static final int PARTS = 8;

  /**
   * Sums over the rows of a sample.
   *
   * @param workers makes a work space for one thread, which adds a row's score, given its index
   */
  static SampleScore over(
      CensoredSample sample, int parameters, Supplier<ObjIntConsumer<Score>> workers) {
    SampleScore sum = zero(parameters);
    Parallel.map(PARTS, part -> overPart(sample, part, parameters, workers.get()))
        .forEach(sum::add);
    return sum;
  }

  /**
   * How far the maximum moves when this approximation of a likelihood replaces another: the most,
   * in standard errors, for any function of the parameters.
   */
  double shiftFrom(SampleScore other) {
    int size = outerProducts.length;
    double[] change = new double[size];
    double[][] variability = new double[size][];
    for (int p = 0; p < size; p++) {
      change[p] = total.slopes()[p] - other.total.slopes()[p];
      variability[p] = outerProducts[p].clone();
      // A small ridge, since a parameter that is not identified leaves the matrix singular.
      variability[p][p] = Math.max(Double.MIN_NORMAL, (1 + 1e-6) * variability[p][p]);
    }
    Optional<Cholesky> factor = Cholesky.of(variability);
    factor.ifPresent(found -> found.whiten(change));
    return factor.isEmpty() ? Double.NaN : Math.sqrt(Kernels.get().dot(change, change, size));
  }

  private static SampleScore overPart(
      CensoredSample sample, int part, int parameters, ObjIntConsumer<Score> worker) {
    SampleScore sum = zero(parameters);
    Score row = new Score(parameters);
    for (int i = part; i < sample.rows().size(); i += PARTS) {
      row.reset(0);
      worker.accept(row, i);
      int count = sample.rows().get(i).count();
      sum.total.add(row, count);
      for (int p = 0; p < parameters; p++) {
        for (int q = 0; q < parameters; q++) {
          sum.outerProducts[p][q] += count * (row.slopes()[p] * row.slopes()[q]);
        }
      }
    }
    return sum;
  }

  private static SampleScore zero(int parameters) {
    return new SampleScore(new Score(parameters), new double[parameters][parameters]);
  }

  private void add(SampleScore other) {
    total.add(other.total, 1);
    for (int p = 0; p < outerProducts.length; p++) {
      for (int q = 0; q < outerProducts.length; q++) {
        outerProducts[p][q] += other.outerProducts[p][q];
      }
    }
  }
}
