package org.limitset.simulation.internal.mixture;

/** Takes the weighted points that stand for a distribution. */
@FunctionalInterface
public interface PointSink {

  /**
   * Takes one point.
   *
   * @param point NaN at a gap; neither keep nor change it
   * @param origin a number that is shared by the points made from one row or angle
   */
  void accept(double[] point, double weight, int origin);
}
