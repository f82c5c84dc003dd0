package org.limitset.radial.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.limitset.gauge.Sites;
import org.limitset.radial.MarginScale;
import org.limitset.radial.Observations;

/** The margins of the observed sites. Each is fitted when first used, as χ needs none. */
public final class Margins {

  private final Sites sites;
  private final IntFunction<Margin> fit;
  private final AtomicReferenceArray<Margin> fitted;

  private Margins(Sites sites, IntFunction<Margin> fit) {
    this.sites = sites;
    this.fit = fit;
    this.fitted = new AtomicReferenceArray<>(sites.size());
  }

  /** The margins of these records: estimated for ranks, the identity for exponential values. */
  public static Margins of(Observations observations, MarginScale scale) {
    return scale == MarginScale.EXPONENTIAL
        ? exponential(observations.sites())
        : new Margins(observations.sites(), site -> EmpiricalMargin.of(observations.column(site)));
  }

  /** The identity at every site. */
  public static Margins exponential(Sites sites) {
    return new Margins(sites, site -> Margin.EXPONENTIAL);
  }

  /** The sites that have a margin. */
  public Sites sites() {
    return sites;
  }

  /** The margin of one site. */
  public Margin at(int site) {
    return fitted.updateAndGet(site, margin -> margin == null ? fit.apply(site) : margin);
  }
}
