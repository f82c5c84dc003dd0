package org.limitset.angular.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.limitset.angular.internal.Rows.Pattern;
import org.limitset.gauge.Dependence;
import org.limitset.gauge.SiteSubset;
import org.limitset.numerics.internal.Normal;
import org.limitset.numerics.internal.Parallel;
import org.limitset.numerics.internal.Seed;
import org.limitset.radial.internal.Threshold;

/**
 * Perturbs every row, exceeding or not, equally often, and sorts the results by the threshold. Each
 * keeps its gaps, and its level and scale: that preserves the mass at the centre of the simplex,
 * which plain Gaussian noise would lose. Results are grouped by the row that they came from.
 */
final class SmoothedDistribution implements AngularDistribution {

  private static final double BANDWIDTH = 0.3;

  /** The rows of one task, which has its own random stream. */
  private static final int ROWS_PER_TASK = 128;

  private final AngularData data;
  private final double[][] correlations;
  private final List<List<Pattern>> tasks = new ArrayList<>();

  SmoothedDistribution(AngularData data, Dependence sites) {
    this.data = data;
    this.correlations = sites.matrix();
    int filled = ROWS_PER_TASK;
    for (Pattern pattern : Rows.patterns(LevelScale.scores(data.sample()))) {
      double[][] rows = pattern.rows();
      for (int from = 0; from < rows.length; from += ROWS_PER_TASK) {
        if (filled >= ROWS_PER_TASK) {
          tasks.add(new ArrayList<>());
          filled = 0;
        }
        int to = Math.min(rows.length, from + ROWS_PER_TASK);
        tasks
            .get(tasks.size() - 1)
            .add(new Pattern(pattern.sites(), Arrays.copyOfRange(rows, from, to)));
        filled += to - from;
      }
    }
  }

  @Override
  public Angles draw(int count, Seed seed) {
    double[][] points = perturbed(passes(count, data.exceedances().size()), true, seed);
    Arrays.stream(points).forEach(Angles::project);
    return Angles.of(points);
  }

  @Override
  public Optional<double[][]> belowThreshold(int count, Seed seed) {
    int below = data.sample().size() - data.exceedances().size();
    return Optional.of(perturbed(passes(count, below), false, seed));
  }

  private static int passes(int wanted, int inEachPass) {
    return (int) Math.max(1, Math.ceil(wanted / Math.max(1.0, inEachPass)));
  }

  /** The perturbed rows on one side of the threshold. */
  private double[][] perturbed(int passes, boolean above, Seed seed) {
    return Parallel.map(
            tasks.size(), task -> onSide(perturb(tasks.get(task), passes, seed.child(task)), above))
        .stream()
        .flatMap(List::stream)
        .toArray(double[][]::new);
  }

  private double[][] perturb(List<Pattern> patterns, int passes, Seed seed) {
    DoubleSupplier normal = ZigguratSampler.NormalizedGaussian.of(seed.generator())::sample;
    List<double[]> points = new ArrayList<>();
    for (Pattern pattern : patterns) {
      LevelScale decomposition = LevelScale.of(correlations, pattern.sites());
      double[] scores = new double[pattern.sites().size()];
      for (double[] row : pattern.rows()) {
        LevelScale.Parts parts = decomposition.split(row);
        for (int pass = 0; pass < passes; pass++) {
          decomposition.perturb(parts, BANDWIDTH, normal, scores);
          points.add(toExponential(scores, pattern.sites()));
        }
      }
    }
    return points.toArray(double[][]::new);
  }

  private double[] toExponential(double[] scores, SiteSubset observed) {
    double[] point = new double[correlations.length];
    Arrays.fill(point, Double.NaN);
    for (int k = 0; k < scores.length; k++) {
      point[observed.site(k)] = Normal.toExponential(scores[k]);
    }
    return point;
  }

  private List<double[]> onSide(double[][] points, boolean above) {
    Threshold threshold = data.threshold();
    double[] radii = threshold.radii(points);
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      if ((Angles.radius(points[i]) > radii[i]) == above) {
        kept.add(points[i]);
      }
    }
    return kept;
  }
}
