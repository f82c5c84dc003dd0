package org.limitset.benchmarks.internal;

import org.limitset.angular.AngularModel;
import org.limitset.angular.internal.Angles;
import org.limitset.angular.internal.AngularData;
import org.limitset.angular.internal.ProcessLikelihood;
import org.limitset.angular.internal.ScoreObjective;
import org.limitset.gauge.BoundGauge;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.Gauges;
import org.limitset.gauge.Parameters;
import org.limitset.numerics.internal.Seed;
import org.limitset.radial.Fit;
import org.limitset.radial.internal.Estimation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The angular models on 1500 exceedances; the gauge-based one with the generalised Gaussian. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class AngularBenchmark extends Timed {

  private static final Parameters VALUES = Records.TRUTH.with("nu", 1.5);
  private static final int DRAWS = 50_000;

  private AngularData data;
  private Gauge gauge;
  private ProcessLikelihood likelihood;
  private ScoreObjective objective;

  @Setup
  public void prepare(Records records) {
    data = AngularData.of(records.model());
    gauge = Gauges.discover().get("generalised-gaussian");
    likelihood = processNodes();
    objective = ScoreObjective.of(bind(), data.exceedances().angles());
  }

  /** Finds each ray's mode, and the normal scores at its nodes. */
  @Benchmark
  public ProcessLikelihood processNodes() {
    return ProcessLikelihood.of(data.space(), data.exceedances().angles(), VALUES);
  }

  @Benchmark
  public Estimation.Value processDensityWithGradient() {
    return likelihood.at(VALUES);
  }

  @Benchmark
  public Fit processFit() {
    return AngularModel.process().fit(data, null);
  }

  @Benchmark
  public Estimation.Value scoreObjective() {
    return objective.criterion(bind());
  }

  @Benchmark
  public Angles smoothedDraws() {
    return AngularModel.smoothed().at(data, VALUES).draw(DRAWS, new Seed(1));
  }

  private BoundGauge bind() {
    return BoundGauge.of(gauge, data.space(), VALUES);
  }
}
