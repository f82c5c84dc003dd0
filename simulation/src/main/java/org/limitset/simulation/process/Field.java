package org.limitset.simulation.process;

import org.limitset.gauge.Sites;
import org.limitset.numerics.internal.Seed;

/** A family's own mathematics, on standard exponential margins. */
interface Field {

  /** Complete rows. Each has the field's distribution, whatever the persistence in time. */
  double[][] draw(Sites sites, int n, double persistence, Seed seed);

  /** The probability that two sites this far apart both exceed {@code x}. */
  double jointSurvival(double distance, double x);
}
