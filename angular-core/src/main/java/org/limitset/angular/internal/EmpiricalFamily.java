package org.limitset.angular.internal;

import org.limitset.gauge.Parameters;
import org.limitset.radial.Fit;

/** The exceedances' own angles, in their order. It has no parameters. */
public final class EmpiricalFamily implements AngularFamily {

  @Override
  public Fit fit(String label, AngularData data, Parameters start) {
    return Fit.given(label, Parameters.none());
  }

  @Override
  public AngularDistribution at(AngularData data, Parameters values) {
    return (count, seed) -> Angles.of(data.exceedances().angles());
  }
}
