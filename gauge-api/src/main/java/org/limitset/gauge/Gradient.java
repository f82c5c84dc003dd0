package org.limitset.gauge;

import java.util.HashMap;
import java.util.Map;

/**
 * Collects the derivatives of one number. A gauge adds those in its own parameters and in each
 * pair's correlation (or semivariogram); the chain rule to the spatial parameters is done for it.
 */
public final class Gradient {

  private final Dependence sites;
  private final Map<String, Double> own;
  private final double[][] pairs;

  private Gradient(Dependence sites, Map<String, Double> own, double[][] pairs) {
    this.sites = sites;
    this.own = own;
    this.pairs = pairs;
  }

  /** A gradient of zero, on these sites. */
  public static Gradient zero(Dependence sites) {
    double[][] pairs = new double[sites.matrixOfAllSites().size()][];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = new double[i];
    }
    return new Gradient(sites, new HashMap<>(), pairs);
  }

  /** A view that adds to this gradient, with the sites numbered as in the subset. */
  public Gradient on(SiteSubset subset) {
    return new Gradient(sites.on(subset), own, pairs);
  }

  /** Adds to the derivative in one of the gauge's own parameters. */
  public void addToParameter(String name, double derivative) {
    own.merge(name, derivative, Double::sum);
  }

  /**
   * Adds to the derivative in the correlation, or semivariogram, of two different sites. The pair
   * is one variable: entries {@code (i, j)} and {@code (j, i)} of the matrix move together.
   */
  public void addToPair(int i, int j, double derivative) {
    pairs[sites.indexAmongAll(Math.max(i, j))][sites.indexAmongAll(Math.min(i, j))] += derivative;
  }

  /** Adds another gradient that was collected on the same sites. */
  public void add(Gradient other) {
    other.own.forEach(this::addToParameter);
    for (int i = 0; i < pairs.length; i++) {
      for (int j = 0; j < i; j++) {
        pairs[i][j] += other.pairs[i][j];
      }
    }
  }

  /** The derivative in each parameter, spatial ones included; 0 in one that was never added to. */
  public Parameters total(Parameters values) {
    Parameters spatial = sites.matrixOfAllSites().chain(pairs);
    Parameters total = Parameters.none();
    for (String name : values.asMap().keySet()) {
      total =
          total.with(
              name, own.getOrDefault(name, 0.0) + (spatial.has(name) ? spatial.get(name) : 0));
    }
    return total;
  }
}
