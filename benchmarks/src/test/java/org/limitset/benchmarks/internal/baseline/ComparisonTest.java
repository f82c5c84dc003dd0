package org.limitset.benchmarks.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.limitset.benchmarks.internal.Records;
import org.limitset.gauge.Sites;
import org.limitset.simulation.process.SpatialProcess;

class ComparisonTest {

  @Test
  void theBaselineAndLimitsetReachTheSameMaxima() {
    Sites sites = Records.sites(4);
    double[][] rows = SpatialProcess.huserWadsworth(3, 1, 0.6).simulate(sites, 600, 1);
    Map<String, Comparison.Run> baseline = Comparison.baseline(sites, rows);
    Map<String, Comparison.Run> ours = Comparison.limitset(sites, rows);

    assertThat(ours.keySet()).isEqualTo(baseline.keySet());
    for (String name :
        List.of(
            "composite-likelihood",
            "gaussian",
            "laplace",
            "generalised-gaussian",
            "hw-gaussian",
            "hw-generalised-gaussian",
            "process")) {
      assertThat(ours.get(name).logLikelihood())
          .as(name)
          .isCloseTo(baseline.get(name).logLikelihood(), within(0.01));
    }
  }
}
