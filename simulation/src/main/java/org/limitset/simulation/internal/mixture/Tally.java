package org.limitset.simulation.internal.mixture;

import java.util.Arrays;

/** A probability as it is added up, by the row or angle that each part comes from. */
public final class Tally {

  private double[] byOrigin = new double[0];

  /** Adds one part. */
  public void add(int origin, double probability) {
    if (origin >= byOrigin.length) {
      byOrigin = Arrays.copyOf(byOrigin, 2 * origin + 1);
    }
    byOrigin[origin] += probability;
  }

  /** The probability. */
  public double total() {
    return Arrays.stream(byOrigin).sum();
  }

  /** Kish's effective number of origins, {@code (Σc)² / Σc²}; 0 if none contributes. */
  public double effectiveCount() {
    double total = total();
    return total > 0 ? 1 / Arrays.stream(byOrigin).map(c -> (c / total) * (c / total)).sum() : 0;
  }
}
