package org.limitset.angular.internal;

import java.util.Optional;
import org.limitset.gauge.Parameters;
import org.limitset.radial.Fit;

/** One kind of angular model. Data and parameters alone rebuild it, so nothing else is saved. */
public interface AngularFamily {

  /** Estimates the parameters, from a start that may lack some and have others. */
  Fit fit(String label, AngularData data, Parameters start);

  /** The member at these values. */
  AngularDistribution at(AngularData data, Parameters values);

  /** What to tell the user beforehand, if a fit to so many sites and angles would take long. */
  default Optional<String> costWarning(int sites, int angles) {
    return Optional.empty();
  }
}
