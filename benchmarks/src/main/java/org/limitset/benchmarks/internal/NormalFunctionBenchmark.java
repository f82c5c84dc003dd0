package org.limitset.benchmarks.internal;

import java.util.Arrays;
import org.limitset.numerics.internal.BivariateNormal;
import org.limitset.numerics.internal.Normal;
import org.limitset.numerics.internal.Seed;
import org.limitset.numerics.internal.orthant.NormalTables;
import org.openjdk.jmh.annotations.Benchmark;

/** Normal distribution functions at 256 points: the lattice rule's tables beside the exact ones. */
public class NormalFunctionBenchmark extends Timed {

  private static final int POINTS = 256;

  private final double[] probabilities = new Seed(1).generator().doubles(POINTS).toArray();
  private final double[] scores = Arrays.stream(probabilities).map(Normal::quantile).toArray();
  private final double[] values = new double[POINTS];
  private final double[] slopes = new double[POINTS];

  @Benchmark
  public double[] exactCdf() {
    Arrays.setAll(values, k -> Normal.cdf(scores[k]));
    return values;
  }

  @Benchmark
  public double[] tabulatedCdf() {
    NormalTables.cdf(scores, values, slopes, POINTS);
    return values;
  }

  @Benchmark
  public double[] exactQuantile() {
    Arrays.setAll(values, k -> Normal.quantile(probabilities[k]));
    return values;
  }

  @Benchmark
  public double[] tabulatedQuantile() {
    NormalTables.quantile(probabilities, values, slopes, POINTS);
    return values;
  }

  /** At the 0.99 quantile, over correlations from 0 to 1. */
  @Benchmark
  public double[] bivariateSurvival() {
    Arrays.setAll(values, k -> BivariateNormal.survival(2.326, 2.326, probabilities[k]));
    return values;
  }
}
