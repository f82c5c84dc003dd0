package org.limitset.angular.internal;

import org.limitset.gauge.Parameters;
import org.limitset.radial.Fit;

/** One kind of angular model. Data and parameters alone rebuild it, so nothing else is saved. */
public interface AngularFamily {

  /** Estimates the parameters, from a start that may lack some and have others. */
  Fit fit(String label, AngularData data, Parameters start);

  /** The member at these values. */
  AngularDistribution at(AngularData data, Parameters values);
}
