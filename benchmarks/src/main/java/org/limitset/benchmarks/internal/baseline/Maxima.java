package org.limitset.benchmarks.internal.baseline;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.limitset.benchmarks.internal.Records;
import org.limitset.benchmarks.internal.baseline.Comparison.Run;
import org.limitset.gauge.Sites;
import org.limitset.simulation.process.SpatialProcess;

/** Shows that speed costs no likelihood: our maxima less the baseline's, on many data sets. */
public final class Maxima {

  /** The paper's ten scenarios. */
  private static final List<SpatialProcess> PROCESSES =
      List.of(
          SpatialProcess.gaussian(10, 1),
          SpatialProcess.gaussian(6, 0.5),
          SpatialProcess.invertedBrownResnick(10, 1),
          SpatialProcess.invertedBrownResnick(6, 0.5),
          SpatialProcess.brownResnick(3, 1),
          SpatialProcess.brownResnick(1, 0.5),
          SpatialProcess.huserWadsworth(10, 1, 0.4),
          SpatialProcess.huserWadsworth(6, 0.5, 0.4),
          SpatialProcess.huserWadsworth(3, 1, 0.6),
          SpatialProcess.huserWadsworth(1, 0.5, 0.6));

  /** One for each pass over the scenarios. Most are small, as the baseline is slow. */
  private static final int[] DIMENSIONS = {5, 10, 5, 20, 5, 5, 10, 5, 5, 5};

  private static final double TOLERANCE = 0.01;

  private Maxima() {}

  /** Takes the number of data sets, 200 by default. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 200;
    Map<String, DoubleSummaryStatistics> gains = new LinkedHashMap<>();
    for (int seed = 0; seed < count; seed++) {
      Sites sites = Records.sites(DIMENSIONS[seed / PROCESSES.size() % DIMENSIONS.length]);
      double[][] rows = PROCESSES.get(seed % PROCESSES.size()).simulate(sites, Records.ROWS, seed);
      Map<String, Run> ours = Comparison.limitset(sites, rows);
      for (Map.Entry<String, Run> plain : Comparison.baseline(sites, rows).entrySet()) {
        String name = plain.getKey();
        double gain =
            Objects.requireNonNull(ours.get(name)).logLikelihood()
                - plain.getValue().logLikelihood();
        if (gain < -TOLERANCE) {
          System.out.printf(Locale.ROOT, "data set %d, %s: lower by %.3f%n", seed, name, -gain);
        }
        if (!Double.isNaN(gain)) {
          gains.computeIfAbsent(name, unused -> new DoubleSummaryStatistics()).accept(gain);
        }
      }
    }
    print(gains);
  }

  private static void print(Map<String, DoubleSummaryStatistics> gains) {
    System.out.printf("%-24s %9s %12s %14s%n", "fit", "data sets", "least gain", "greatest gain");
    gains.forEach(
        (name, gain) ->
            System.out.printf(
                Locale.ROOT,
                "%-24s %9d %12.4f %14.4f%n",
                name,
                gain.getCount(),
                gain.getMin(),
                gain.getMax()));
  }
}
