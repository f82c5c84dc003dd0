package org.limitset.angular.internal;

import java.util.Optional;
import org.limitset.gauge.BoundGauge;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.Parameters;
import org.limitset.radial.Fit;
import org.limitset.radial.internal.Estimation;

/** The density on the simplex that is proportional to {@code g(w)^−d}. */
public record GaugeFamily(Gauge gauge) implements AngularFamily {

  @Override
  public Fit fit(String label, AngularData data, Parameters start) {
    InteriorAngles interior = InteriorAngles.of(data.exceedances().angles());
    ScoreMatching matching = new ScoreMatching(gauge, data.space(), interior.rows());
    // Caught here, so that a failure too names the gauge.
    Fit fit = Estimation.attempt(label, () -> matching.fit(label, start));
    return interior.noted(fit).withNote("score matching with gauge '" + gauge.name() + "'");
  }

  @Override
  public AngularDistribution at(AngularData data, Parameters values) {
    return GaugeSampler.of(BoundGauge.of(gauge, data.space(), values));
  }

  /** Differences need about two shifted copies of each angle for each site. */
  @Override
  public Optional<String> costWarning(int sites, int angles) {
    return gauge.costWarning(sites, (int) Math.min(Integer.MAX_VALUE, 2L * sites * angles));
  }
}
