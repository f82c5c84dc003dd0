package org.limitset.gauge;

import org.limitset.numerics.internal.Azimuthal;

/** The azimuthal equidistant projection about a network's centre, in km east and north. */
final class Projection {

  /** At this distance from the centre, in km, the projection stretches lengths by 1.7%. */
  private static final double WIDEST = 2000;

  private final Azimuthal plane;

  Projection(Sites sites) {
    plane = Azimuthal.about(sites.size(), sites::x, sites::y);
  }

  Sites apply(Sites sites) {
    double[] x = new double[sites.size()];
    double[] y = new double[sites.size()];
    for (int i = 0; i < sites.size(); i++) {
      double[] place = plane.project(sites.x(i), sites.y(i));
      x[i] = place[0];
      y[i] = place[1];
      double distance = Math.hypot(x[i], y[i]);
      if (distance > WIDEST) {
        throw new InvalidInputException(
            "Anisotropy needs a plane, but site '%s' is %s km from the network's centre (at most %s)."
                    .formatted(sites.name(i), Math.round(distance), Math.round(WIDEST))
                + " Turn anisotropy off, select nearer sites, or give projected x and y.");
      }
    }
    return Sites.planar(sites.names(), x, y);
  }
}
