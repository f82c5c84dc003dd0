package org.limitset.gauge;

/** The azimuthal equidistant projection about a network's centre, in km east and north. */
final class Projection {

  /** At this distance from the centre, in km, the projection stretches lengths by 1.7%. */
  private static final double WIDEST = 2000;

  private final double longitude;
  private final double latitude;

  /** Centres on the mean of the sites' unit vectors, which works at the poles and the date line. */
  Projection(Sites sites) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < sites.size(); i++) {
      double lon = Math.toRadians(sites.x(i));
      double lat = Math.toRadians(sites.y(i));
      x += Math.cos(lat) * Math.cos(lon);
      y += Math.cos(lat) * Math.sin(lon);
      z += Math.sin(lat);
    }
    longitude = Math.atan2(y, x);
    latitude = Math.atan2(z, Math.hypot(x, y));
  }

  Sites apply(Sites sites) {
    double[] x = new double[sites.size()];
    double[] y = new double[sites.size()];
    for (int i = 0; i < sites.size(); i++) {
      double lon = Math.toRadians(sites.x(i)) - longitude;
      double lat = Math.toRadians(sites.y(i));
      double meridian = Math.cos(lat) * Math.cos(lon);
      double east = Math.cos(lat) * Math.sin(lon);
      double north = Math.cos(latitude) * Math.sin(lat) - Math.sin(latitude) * meridian;
      double up = Math.sin(latitude) * Math.sin(lat) + Math.cos(latitude) * meridian;
      double distance = Sites.EARTH_RADIUS * Math.atan2(Math.hypot(east, north), up);
      if (distance > WIDEST) {
        throw new InvalidInputException(
            "Anisotropy needs a plane, but site '%s' is %s km from the network's centre (at most %s)."
                    .formatted(sites.name(i), Math.round(distance), Math.round(WIDEST))
                + " Turn anisotropy off, select nearer sites, or give projected x and y.");
      }
      double bearing = Math.atan2(east, north);
      x[i] = distance * Math.sin(bearing);
      y[i] = distance * Math.cos(bearing);
    }
    return Sites.planar(sites.names(), x, y);
  }
}
