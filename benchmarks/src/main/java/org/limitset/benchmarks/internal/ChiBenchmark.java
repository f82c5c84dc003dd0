package org.limitset.benchmarks.internal;

import java.util.List;
import java.util.stream.Stream;
import org.limitset.angular.AngularModel;
import org.limitset.angular.internal.AngularData;
import org.limitset.angular.internal.AngularDistribution;
import org.limitset.gauge.Parameters;
import org.limitset.numerics.internal.Seed;
import org.limitset.radial.internal.Margins;
import org.limitset.radial.internal.RadialModel;
import org.limitset.simulation.Estimator;
import org.limitset.simulation.internal.ChiValues;
import org.limitset.simulation.internal.Pairs;
import org.limitset.simulation.internal.TailModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** χ for all pairs at three levels from empirical angles, as each bootstrap replicate needs it. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class ChiBenchmark extends Timed {

  private static final int DRAWS = 50_000;

  @Param Estimator estimator;

  private RadialModel model;
  private AngularDistribution angles;

  @Setup
  public void prepare(Records records) {
    model = records.model();
    angles = AngularModel.empirical().at(AngularData.of(model), Parameters.none());
  }

  @Benchmark
  public List<ChiValues> allPairs() {
    Margins margins = Margins.exponential(model.space().sites());
    TailModel tail = TailModel.of(model, angles, margins, new Seed(1), DRAWS);
    Pairs pairs = Pairs.all(tail.sites().size());
    return Stream.of(0.95, 0.98, 0.99).map(u -> tail.chi(pairs, u, estimator)).toList();
  }
}
