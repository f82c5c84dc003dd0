package org.limitset.gauge;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Some of the sites, by index in increasing order: the pattern of a row with gaps. Immutable. */
public final class SiteSubset implements Comparable<SiteSubset> {

  private final int[] sites;
  private final int hash;

  private SiteSubset(int[] sites) {
    this.sites = sites;
    this.hash = Arrays.hashCode(sites);
  }

  /** These sites, which must be in increasing order. */
  public static SiteSubset of(int... sites) {
    for (int k = 0; k < sites.length; k++) {
      if (sites[k] <= (k == 0 ? -1 : sites[k - 1])) {
        throw new IllegalArgumentException("Site indices must increase: " + Arrays.toString(sites));
      }
    }
    return new SiteSubset(sites.clone());
  }

  /** All of so many sites. */
  public static SiteSubset all(int count) {
    return new SiteSubset(IntStream.range(0, count).toArray());
  }

  /** The sites at which a row is not NaN. */
  public static SiteSubset observedIn(double[] row) {
    int[] sites = new int[row.length];
    int count = 0;
    for (int j = 0; j < row.length; j++) {
      if (!Double.isNaN(row[j])) {
        sites[count++] = j;
      }
    }
    return new SiteSubset(count == row.length ? sites : Arrays.copyOf(sites, count));
  }

  /** The number of sites in the subset. */
  public int size() {
    return sites.length;
  }

  /** The index of the subset's {@code k}-th site. */
  public int site(int k) {
    return sites[k];
  }

  /** Whether the site with this index is in the subset. */
  public boolean contains(int site) {
    return Arrays.binarySearch(sites, site) >= 0;
  }

  /** The indices, as a new array. */
  public int[] toArray() {
    return sites.clone();
  }

  /** The other sites, of so many in all. */
  public SiteSubset complement(int count) {
    int[] others = new int[count - sites.length];
    for (int j = 0, k = 0; j < count; j++) {
      if (k < sites.length && sites[k] == j) {
        k++;
      } else {
        others[j - k] = j;
      }
    }
    return new SiteSubset(others);
  }

  /** Orders by size, then by sites. */
  @Override
  public int compareTo(SiteSubset other) {
    int bySize = Integer.compare(sites.length, other.sites.length);
    return bySize != 0 ? bySize : Arrays.compare(sites, other.sites);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SiteSubset that && Arrays.equals(sites, that.sites);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(sites);
  }
}
