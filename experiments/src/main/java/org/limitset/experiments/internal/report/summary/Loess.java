package org.limitset.experiments.internal.report.summary;

import java.util.Arrays;

/**
 * Local linear regression with tricube weights on the nearest share of the points. Commons Math's
 * refuses tied x values, which a regular network has, and fits at every point, which is quadratic
 * in the number of pairs; this one fits only where it is asked.
 */
public final class Loess {

  private final double[] x;
  private final double[] y;
  private final double[] sortedX;
  private final int neighbours;

  /** A smoother of finite points, which uses the nearest {@code span} of them at each place. */
  public Loess(double[] x, double[] y, double span) {
    this.x = x;
    this.y = y;
    sortedX = x.clone();
    Arrays.sort(sortedX);
    neighbours = Math.max(1, (int) (span * x.length));
  }

  /** The fitted value, or NaN where no point has any weight. */
  public double at(double place) {
    double bandwidth = bandwidth(place);
    double sum = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (int i = 0; i < x.length; i++) {
      double offset = bandwidth > 0 || x[i] != place ? (x[i] - place) / bandwidth : 0;
      double closeness = 1 - Math.abs(offset * offset * offset);
      if (closeness > 0) {
        double weight = closeness * closeness * closeness;
        sum += weight;
        sumX += weight * offset;
        sumY += weight * y[i];
        sumXx += weight * offset * offset;
        sumXy += weight * offset * y[i];
      }
    }
    double meanX = sumX / sum;
    double meanY = sumY / sum;
    double variance = sumXx / sum - meanX * meanX;
    double slope = variance > 1e-8 ? (sumXy / sum - meanX * meanY) / variance : 0;
    return meanY - slope * meanX;
  }

  /** The distance to the furthest of the nearest points, which are a run of the sorted ones. */
  private double bandwidth(double place) {
    double narrowest = Double.POSITIVE_INFINITY;
    for (int first = 0; first + neighbours <= sortedX.length; first++) {
      double reach = Math.max(place - sortedX[first], sortedX[first + neighbours - 1] - place);
      narrowest = Math.min(narrowest, reach);
    }
    return narrowest;
  }
}
