package org.limitset.benchmarks.internal;

import org.limitset.numerics.internal.GammaTail;
import org.limitset.numerics.internal.GammaTailTable;
import org.limitset.numerics.internal.Seed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The log gamma survival at 1500 points that span the bulk and the tail. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class GammaTailBenchmark extends Timed {

  /** The shapes of 5, 20 and 100 sites. */
  @Param({"3", "12", "60"})
  double shape;

  private double[] points;

  @Setup
  public void prepare() {
    points = new Seed(1).generator().doubles(1500, 0.5 * shape, 3 * shape).toArray();
  }

  @Benchmark
  public double direct() {
    GammaTail tail = GammaTail.of(shape);
    double sum = 0;
    for (double x : points) {
      sum += tail.logSurvival(x);
    }
    return sum;
  }

  /** The table is built anew, as in each evaluation of a likelihood. */
  @Benchmark
  public double tabulated() {
    GammaTailTable table = GammaTailTable.of(shape);
    double sum = 0;
    for (double x : points) {
      sum += table.logSurvival(x);
    }
    return sum;
  }
}
