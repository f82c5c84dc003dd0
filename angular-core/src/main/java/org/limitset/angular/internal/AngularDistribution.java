package org.limitset.angular.internal;

import java.util.Optional;
import org.limitset.numerics.internal.Seed;

/** A fitted distribution of {@code W | R' > 1}. Thread-safe. */
@FunctionalInterface
public interface AngularDistribution {

  /**
   * Draws about so many angles. A model that rests on the data's rows uses each equally often, so
   * it gives a whole number of passes: the empirical one a single pass, whatever the count.
   */
  Angles draw(int count, Seed seed);

  /**
   * About so many equally weighted rows of {@code X | R' ≤ 1}, on exponential margins. Empty where
   * the model leaves that part to the data's own rows.
   */
  default Optional<double[][]> belowThreshold(int count, Seed seed) {
    return Optional.empty();
  }
}
