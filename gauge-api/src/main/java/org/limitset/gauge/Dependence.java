package org.limitset.gauge;

import org.jspecify.annotations.Nullable;

/**
 * What a gauge sees of its sites, at one value of the spatial parameters: distances, and the
 * correlation matrix {@code Σ} or the semivariogram, as its {@link Structure} asks. Sites are
 * numbered from 0. Thread-safe.
 *
 * <p>{@code Σ} is factored once, when first needed; if it is not positive definite, the method that
 * needs it throws {@link InfeasibleParametersException}.
 */
public final class Dependence {

  private final PairMatrix pairs;
  private final int[] sites;
  private volatile @Nullable Precision precision;

  Dependence(PairMatrix pairs) {
    this(pairs, SiteSubset.all(pairs.size()).toArray());
  }

  private Dependence(PairMatrix pairs, int[] sites) {
    this.pairs = pairs;
    this.sites = sites;
  }

  /** The number of sites. */
  public int size() {
    return sites.length;
  }

  /** The distance between two sites, after any anisotropic stretch. */
  public double distance(int i, int j) {
    return pairs.distance(sites[i], sites[j]);
  }

  /** The distance between two sites before any stretch, which no parameter changes. */
  public double plainDistance(int i, int j) {
    return pairs.plainDistance(sites[i], sites[j]);
  }

  /** The correlation of two sites. */
  public double correlation(int i, int j) {
    return pairs.entries(Structure.CORRELATION)[sites[i]][sites[j]];
  }

  /** The semivariogram of two sites. */
  public double semivariogram(int i, int j) {
    return pairs.entries(Structure.SEMIVARIOGRAM)[sites[i]][sites[j]];
  }

  /** The correlation or semivariogram of every pair, as a new matrix. */
  public double[][] matrix() {
    double[][] entries = pairs.entries(pairs.structure());
    double[][] matrix = new double[sites.length][sites.length];
    for (int i = 0; i < sites.length; i++) {
      for (int j = 0; j < sites.length; j++) {
        matrix[i][j] = entries[sites[i]][sites[j]];
      }
    }
    return matrix;
  }

  /** The same on some of the sites, numbered from 0 again. */
  public Dependence on(SiteSubset subset) {
    if (subset.size() == sites.length) {
      return this;
    }
    int[] chosen = new int[subset.size()];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = sites[subset.site(k)];
    }
    return new Dependence(pairs, chosen);
  }

  /** Returns {@code y' Σ⁻¹ y}. */
  public double quadraticForm(double[] y) {
    double[] white = y.clone();
    precision().factor().whiten(white);
    double sum = 0;
    for (int j = 0; j < sites.length; j++) {
      sum += white[j] * white[j];
    }
    return sum;
  }

  /** Returns {@code Σ⁻¹ y} as a new array. */
  public double[] solve(double[] y) {
    double[] solution = y.clone();
    precision().factor().solve(solution);
    return solution;
  }

  /**
   * Sets {@code out = Σ⁻¹ y} for a block of vectors, each on the sites that its point observes.
   * Both arrays are indexed {@code [site][point]}, and both end as 0 at the gaps.
   */
  public void solve(Points points, double[][] y, double[][] out) {
    precision().solve(points, y, out);
  }

  /** One entry of {@code Σ⁻¹}. */
  public double precision(int i, int j) {
    return precision().inverse()[i][j];
  }

  /** Returns {@code log |Σ|}. */
  public double logDeterminant() {
    return precision().factor().logDeterminant();
  }

  /** Throws {@link InfeasibleParametersException} now if a correlation matrix would later. */
  public void requireFeasible() {
    if (pairs.structure() == Structure.CORRELATION) {
      precision();
    }
  }

  PairMatrix matrixOfAllSites() {
    return pairs;
  }

  int indexAmongAll(int site) {
    return sites[site];
  }

  /** Two threads may both factor the matrix; they get equal results, so no lock is needed. */
  private Precision precision() {
    Precision known = precision;
    if (known == null) {
      known = new Precision(pairs.entries(Structure.CORRELATION), sites);
      precision = known;
    }
    return known;
  }
}
