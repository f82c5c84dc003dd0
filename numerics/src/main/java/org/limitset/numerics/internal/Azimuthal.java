package org.limitset.numerics.internal;

import java.util.function.IntToDoubleFunction;

/**
 * The azimuthal equidistant projection of the Earth about a centre, in degrees. Distances and
 * bearings from the centre are true, and neither a pole nor the date line is special.
 */
public record Azimuthal(double longitude, double latitude) {

  /** The Earth's mean radius in kilometres. */
  public static final double EARTH_RADIUS = 6371.0088;

  /** Centred on the mean of the unit vectors of {@code count} places. */
  public static Azimuthal about(
      int count, IntToDoubleFunction longitudes, IntToDoubleFunction latitudes) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < count; i++) {
      double lon = Math.toRadians(longitudes.applyAsDouble(i));
      double lat = Math.toRadians(latitudes.applyAsDouble(i));
      x += Math.cos(lat) * Math.cos(lon);
      y += Math.cos(lat) * Math.sin(lon);
      z += Math.sin(lat);
    }
    return new Azimuthal(
        Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
  }

  /** A place's kilometres east and north of the centre. */
  public double[] project(double placeLongitude, double placeLatitude) {
    double lon = Math.toRadians(placeLongitude - longitude);
    double lat = Math.toRadians(placeLatitude);
    double centre = Math.toRadians(latitude);
    double meridian = Math.cos(lat) * Math.cos(lon);
    double east = Math.cos(lat) * Math.sin(lon);
    double north = Math.cos(centre) * Math.sin(lat) - Math.sin(centre) * meridian;
    double up = Math.sin(centre) * Math.sin(lat) + Math.cos(centre) * meridian;
    double distance = EARTH_RADIUS * Math.atan2(Math.hypot(east, north), up);
    double bearing = Math.atan2(east, north);
    return new double[] {distance * Math.sin(bearing), distance * Math.cos(bearing)};
  }
}
