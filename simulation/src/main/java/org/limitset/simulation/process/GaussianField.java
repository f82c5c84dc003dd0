package org.limitset.simulation.process;

import org.limitset.gauge.Sites;
import org.limitset.numerics.internal.BivariateNormal;
import org.limitset.numerics.internal.Normal;
import org.limitset.numerics.internal.Seed;

/** A Gaussian field with powered exponential correlation. */
record GaussianField(PowerLaw law) implements Field {

  @Override
  public double[][] draw(Sites sites, int n, double persistence, Seed seed) {
    double[][] rows = NormalSeries.correlated(law.correlationFactor(sites), n, persistence, seed);
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        row[j] = Normal.toExponential(row[j]);
      }
    }
    return rows;
  }

  @Override
  public double jointSurvival(double distance, double x) {
    if (x <= 0) {
      return 1;
    }
    double z = Normal.fromExponential(x);
    return BivariateNormal.survival(z, z, law.correlation(distance));
  }
}
