package org.limitset.numerics.internal.orthant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.numerics.internal.BivariateNormal;
import org.limitset.numerics.internal.Cholesky;
import org.limitset.numerics.internal.Normal;
import org.limitset.numerics.internal.Seed;

/**
 * The probability that a centred normal vector is below its limits: exact in one and two
 * dimensions, and otherwise by a lattice rule on ordered and tilted variables.
 *
 * <p>The order and tilt follow the arguments, so the result is not smooth in them. An objective
 * function should use {@link OrthantIntegrand} with an order of its own.
 *
 * @param probability the estimate
 * @param standardError its standard error over the lattice's random shifts; zero where it is exact
 */
public record NormalOrthant(double probability, double standardError) {

  private static final int SHIFTS = 8;

  /** Lattice sizes: primes just below a power of two, which fill their blocks. */
  private static final int[] SIZES = {251, 1021, 4093, 16381, 65521};

  /** The most points times squared dimension, which keeps one probability to about a second. */
  private static final double MOST_WORK = 1e8;

  /**
   * Estimates {@code Pr(X ≤ limits)}, with ever more points until the standard error is at most
   * {@code relativeError} times the estimate, or more would take too long.
   *
   * @throws IllegalArgumentException if the covariance is not positive definite or a limit is NaN
   */
  public static NormalOrthant below(
      double[][] covariance, double[] limits, double relativeError, Seed seed) {
    if (Arrays.stream(limits).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException("a limit is NaN");
    }
    if (Arrays.stream(limits).anyMatch(limit -> limit == Double.NEGATIVE_INFINITY)) {
      return new NormalOrthant(0, 0);
    }
    int[] bounded =
        IntStream.range(0, limits.length).filter(i -> Double.isFinite(limits[i])).toArray();
    int[] order = VariableOrder.of(covariance, bounded, select(limits, bounded), 0);
    Cholesky factor =
        Cholesky.of(covariance, order)
            .orElseThrow(() -> new IllegalArgumentException("the covariance is singular"));
    double[] ordered = select(limits, order);
    if (order.length <= 2) {
      return new NormalOrthant(exact(factor, ordered), 0);
    }
    double[] tilt = MinimaxTilt.of(factor, ordered);
    for (int level = 0; ; level++) {
      Lattice lattice = Lattice.of(SIZES[level], order.length - 1);
      NormalOrthant estimate = onLattice(lattice, factor, ordered, tilt, seed.child(level));
      if (estimate.standardError <= relativeError * estimate.probability
          || level == SIZES.length - 1
          || (double) SIZES[level + 1] * order.length * order.length > MOST_WORK) {
        return estimate;
      }
    }
  }

  /** Returns {@code Pr(L y ≤ limits)} for at most two variables. */
  public static double exact(Cholesky factor, double[] limits) {
    double[][] lower = factor.lower();
    if (lower.length < 2) {
      return lower.length == 0 ? 1 : Normal.cdf(limits[0] / lower[0][0]);
    }
    double deviation = Math.hypot(lower[1][0], lower[1][1]);
    return BivariateNormal.cdf(
        limits[0] / lower[0][0], limits[1] / deviation, lower[1][0] / deviation);
  }

  private static NormalOrthant onLattice(
      Lattice lattice, Cholesky factor, double[] limits, double[] tilt, Seed seed) {
    OrthantIntegrand integrand = new OrthantIntegrand(limits.length, 0);
    double[] estimates = new double[SHIFTS];
    for (int shift = 0; shift < SHIFTS; shift++) {
      for (Lattice.Block points : lattice.shifted(seed.child(shift))) {
        for (int i = 0; i < limits.length; i++) {
          Arrays.fill(integrand.limits(i), limits[i]);
        }
        estimates[shift] += Math.exp(integrand.tiltedLogSum(factor, tilt, points)) / lattice.size();
      }
    }
    double mean = Arrays.stream(estimates).sum() / SHIFTS;
    // Relative deviations, because the square of a tiny probability underflows.
    double squares = Arrays.stream(estimates).map(p -> (p / mean - 1) * (p / mean - 1)).sum();
    return new NormalOrthant(
        mean, mean > 0 ? mean * Math.sqrt(squares / (SHIFTS * (SHIFTS - 1))) : 0);
  }

  private static double[] select(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
