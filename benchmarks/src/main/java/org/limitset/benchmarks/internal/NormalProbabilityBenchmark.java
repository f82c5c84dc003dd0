package org.limitset.benchmarks.internal;

import java.util.Arrays;
import org.limitset.gauge.Space;
import org.limitset.gauge.Structure;
import org.limitset.numerics.internal.Cholesky;
import org.limitset.numerics.internal.Seed;
import org.limitset.numerics.internal.orthant.Lattice;
import org.limitset.numerics.internal.orthant.NormalOrthant;
import org.limitset.numerics.internal.orthant.OrthantIntegrand;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The probability that a Gaussian field is below 1.25 everywhere: about 0.6 at 19 sites. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class NormalProbabilityBenchmark extends Timed {

  private static final double LIMIT = 1.25;

  /** A standard error of 3.5e-4 on a probability of 0.6. */
  private static final double RELATIVE_ERROR = 3.5e-4 / 0.6;

  /** The dimensions that a row of 5, 20 and 100 sites has, with one of them above its level. */
  @Param({"4", "19", "99"})
  int variables;

  private double[][] correlation;
  private double[] limits;
  private Cholesky factor;
  private Lattice.Block points;
  private OrthantIntegrand integrand;
  private long calls;

  @Setup
  public void prepare() {
    correlation =
        Space.of(Records.sites(variables)).at(Structure.CORRELATION, Records.TRUTH).matrix();
    limits = new double[variables];
    Arrays.fill(limits, LIMIT);
    factor = Cholesky.of(correlation).orElseThrow();
    points = Lattice.of(251, variables).shifted(new Seed(1)).get(0);
    integrand = new OrthantIntegrand(variables, 0);
  }

  /** Ordering and tilting included. The seed changes, as it decides how many points are taken. */
  @Benchmark
  public NormalOrthant toStatedError() {
    return NormalOrthant.below(correlation, limits, RELATIVE_ERROR, new Seed(calls++));
  }

  /** On 251 fixed points, as in a likelihood. */
  @Benchmark
  public double block() {
    for (int i = 0; i < variables; i++) {
      Arrays.fill(integrand.limits(i), LIMIT);
    }
    return integrand.logSum(factor, 0, points);
  }

  /** The same, with the slopes in every limit and covariance. */
  @Benchmark
  public double blockWithGradient() {
    double logSum = block();
    integrand.differentiate();
    return logSum + integrand.covarianceSlope(1, 0);
  }
}
