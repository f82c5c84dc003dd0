package org.limitset.comparators.internal;

import java.util.List;
import org.limitset.numerics.internal.orthant.Lattice;

/**
 * One factor of a censored likelihood: the density of some of a row's values, times the probability
 * that others are below the level. Its order and points stay fixed, so it is smooth in the
 * parameters. The arrays are shared.
 *
 * @param sites the sites above the level, by increasing value, and then the censored ones
 * @param values for each site above the level, the index of its value in the row
 * @param points the lattice rule for its integral
 */
record Term(int[] sites, int[] values, List<Lattice.Block> points) {

  /** The number of sites above the level. */
  int observed() {
    return values.length;
  }

  /** The index in the row of the term's least value. */
  int least() {
    return observed() < sites.length ? CensoredRow.LEVEL : values[0];
  }
}
