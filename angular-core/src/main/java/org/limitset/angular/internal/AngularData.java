package org.limitset.angular.internal;

import org.limitset.gauge.Space;
import org.limitset.radial.internal.Exceedances;
import org.limitset.radial.internal.RadialModel;
import org.limitset.radial.internal.Sample;
import org.limitset.radial.internal.Threshold;

/** All that an angular model is fitted to. It does not depend on the radial gauge. */
public record AngularData(Space space, Sample sample, Threshold threshold) {

  /** The data that a radial model rests on. */
  public static AngularData of(RadialModel model) {
    return new AngularData(model.space(), model.sample(), model.threshold());
  }

  /** The rows above the threshold. */
  public Exceedances exceedances() {
    return threshold.exceedances();
  }
}
