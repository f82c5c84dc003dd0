package org.limitset.simulation.internal.mixture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.limitset.numerics.internal.Seed;
import org.limitset.simulation.internal.event.Region;
import org.limitset.simulation.internal.event.Scale;

/**
 * The fitted distribution of a row: the rows below the threshold as they are, and {@link Rays} in
 * place of those above it. Not thread-safe.
 */
public final class Mixture {

  private final int sites;
  private final double[][] body;
  private final double[][] exceedances;
  private final Rays rays;
  private final Map<Integer, Scale> margins = new HashMap<>();

  /**
   * Joins the two parts. Rows are on the exponential scale, with NaN at a gap.
   *
   * @param body the rows below the threshold
   * @param exceedances the rows above it, whose share the rays take
   */
  public Mixture(int sites, double[][] body, double[][] exceedances, Rays rays) {
    this.sites = sites;
    this.body = body;
    this.exceedances = exceedances;
    this.rays = rays;
  }

  /** The number of sites. */
  public int sites() {
    return sites;
  }

  /** The rows below the threshold. Shared: do not change them. */
  public double[][] body() {
    return body;
  }

  /** The rows above the threshold. Shared: do not change them. */
  public double[][] exceedances() {
    return exceedances;
  }

  /** The part above the threshold. */
  public Rays rays() {
    return rays;
  }

  /** The probability of one row of the records. */
  public double rowMass() {
    return 1.0 / (body.length + exceedances.length);
  }

  /** Returns {@code Pr(R' > 1)}. */
  public double tailMass() {
    return exceedances.length * rowMass();
  }

  /** The distribution among the rows and angles that have no gap at these sites. */
  public Mixture observing(int... chosen) {
    int[] keptBody = observing(body, chosen);
    int[] keptExceedances = observing(exceedances, chosen);
    int[] keptRays = observing(rays.starts(), chosen);
    if (keptBody.length + keptExceedances.length + keptRays.length
        == body.length + exceedances.length + rays.size()) {
      return this;
    }
    return new Mixture(
        sites, select(body, keptBody), select(exceedances, keptExceedances), rays.select(keptRays));
  }

  /** The map through the distribution's own margin at a site. */
  public Scale margin(int site) {
    return margins.computeIfAbsent(site, unused -> new RayMargin(observing(site), site));
  }

  /** The probability of an increasing region: exact, as each ray enters it at one radius. */
  public Tally integrate(Region region) {
    Tally tally = new Tally();
    bodyPoints(1, counter(region, tally));
    double mass = tailMass() / rays.size();
    for (int ray = 0; ray < rays.size(); ray++) {
      double entry = region.entry(rays.starts()[ray]);
      tally.add(rayOrigin(rays.origin(ray)), mass * Math.exp(rays.logSurvival(ray, entry)));
    }
    return tally;
  }

  /** A sink that adds the points in the region to the tally. */
  public static PointSink counter(Region region, Tally tally) {
    return (point, weight, origin) -> {
      if (region.contains(point)) {
        tally.add(origin, weight);
      }
    };
  }

  /** Gives each row below the threshold so many times, sharing out its probability. */
  public void bodyPoints(int copies, PointSink sink) {
    for (int i = 0; i < body.length; i++) {
      for (int copy = 0; copy < copies; copy++) {
        sink.accept(body[i], rowMass() / copies, i);
      }
    }
  }

  /** Gives about so many points above the threshold, by importance sampling far along each ray. */
  public void farPoints(int count, Seed seed, PointSink sink) {
    rays.farPoints(
        count,
        tailMass(),
        seed.generator(),
        (point, weight, origin) -> sink.accept(point, weight, rayOrigin(origin)));
  }

  /** Gives so many equally weighted draws above the threshold. */
  public void drawnPoints(int count, Seed seed, PointSink sink) {
    TailSampler sampler = new TailSampler(rays, 1, seed);
    double[] point = new double[sites];
    for (int i = 0; i < count; i++) {
      int origin = sampler.next(point);
      sink.accept(point, tailMass() / count, rayOrigin(origin));
    }
  }

  /** The rays' origins are numbered after the body's. */
  private int rayOrigin(int origin) {
    return body.length + origin;
  }

  private static int[] observing(double[][] rows, int[] chosen) {
    return IntStream.range(0, rows.length).filter(i -> observes(rows[i], chosen)).toArray();
  }

  private static boolean observes(double[] row, int[] chosen) {
    for (int site : chosen) {
      if (Double.isNaN(row[site])) {
        return false;
      }
    }
    return true;
  }

  private static double[][] select(double[][] rows, int[] indices) {
    return Arrays.stream(indices).mapToObj(i -> rows[i]).toArray(double[][]::new);
  }
}
