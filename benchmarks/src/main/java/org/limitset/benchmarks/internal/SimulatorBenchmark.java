package org.limitset.benchmarks.internal;

import org.limitset.gauge.Sites;
import org.limitset.simulation.process.SpatialProcess;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** 5000 rows of each process at the paper's first parameters, set-up and margins included. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class SimulatorBenchmark extends Timed {

  private Sites sites;
  private double gaps;
  private long seed;

  @Setup
  public void prepare(Records records) {
    sites = Records.sites(records.d);
    gaps = records.gaps;
  }

  @Benchmark
  public double[][] gaussian() {
    return simulate(SpatialProcess.gaussian(10, 1));
  }

  @Benchmark
  public double[][] laplace() {
    return simulate(SpatialProcess.laplace(10, 1));
  }

  @Benchmark
  public double[][] brownResnick() {
    return simulate(SpatialProcess.brownResnick(3, 1));
  }

  @Benchmark
  public double[][] invertedBrownResnick() {
    return simulate(SpatialProcess.invertedBrownResnick(10, 1));
  }

  @Benchmark
  public double[][] huserWadsworth() {
    return simulate(SpatialProcess.huserWadsworth(3, 1, 0.6));
  }

  private double[][] simulate(SpatialProcess process) {
    return process.withGaps(gaps).simulate(sites, Records.ROWS, seed++);
  }
}
