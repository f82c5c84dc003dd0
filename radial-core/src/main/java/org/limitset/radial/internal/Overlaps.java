package org.limitset.radial.internal;

import org.limitset.gauge.SiteSubset;

/** Counts the rows that observe two sites together, from one bit for each value. */
public final class Overlaps {

  private final long[][] observed;

  private Overlaps(long[][] observed) {
    this.observed = observed;
  }

  /** The overlaps in a sample. */
  public static Overlaps of(Sample sample) {
    long[][] observed = new long[sample.dimension()][sample.size() / Long.SIZE + 1];
    for (int i = 0; i < sample.size(); i++) {
      SiteSubset sites = sample.observed(i);
      for (int k = 0; k < sites.size(); k++) {
        observed[sites.site(k)][i / Long.SIZE] |= 1L << (i % Long.SIZE);
      }
    }
    return new Overlaps(observed);
  }

  /** The number of rows with a value at both sites, which may be the same site. */
  public int count(int first, int second) {
    int count = 0;
    for (int word = 0; word < observed[first].length; word++) {
      count += Long.bitCount(observed[first][word] & observed[second][word]);
    }
    return count;
  }
}
