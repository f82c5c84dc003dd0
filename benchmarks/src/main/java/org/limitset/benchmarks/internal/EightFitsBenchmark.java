package org.limitset.benchmarks.internal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.limitset.analysis.Analysis;
import org.limitset.analysis.FittedModel;
import org.limitset.angular.AngularModel;
import org.limitset.gauge.Gauges;
import org.limitset.radial.MarginScale;
import org.limitset.radial.Observations;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The fits that the paper times: the composite likelihood, five gauges and two angular models. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class EightFitsBenchmark extends Timed {

  private final Analysis analysis = analysis();
  private Observations observations;

  /** The eight fits, on one thread. */
  public static Analysis analysis() {
    return Analysis.builder()
        .threads(1)
        .margins(MarginScale.EXPONENTIAL)
        .tau(Records.TAU)
        .angular(
            List.of(
                AngularModel.process(),
                AngularModel.gauge(Gauges.discover().get("generalised-gaussian"))))
        .build();
  }

  @Setup
  public void prepare(Records records) {
    observations =
        Observations.of(records.model().space().sites(), records.model().sample().rows());
  }

  @Benchmark
  public FittedModel fit() {
    return analysis.fit(observations);
  }
}
