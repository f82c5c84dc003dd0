package org.limitset.gauge.impls.internal;

import org.jspecify.annotations.Nullable;
import org.limitset.gauge.Dependence;
import org.limitset.gauge.GaugeBatch;
import org.limitset.gauge.Gradient;
import org.limitset.gauge.Points;
import org.limitset.gauge.SiteSubset;

/**
 * The inverted Brown–Resnick gauge point by point, with its gradient. Factoring for a gap pattern
 * costs far less than one point's integrals, so only the latest pattern is kept.
 */
final class BrownResnickBatch implements GaugeBatch {

  private record Binding(SiteSubset sites, BrownResnickExponent function, double[] point) {}

  private final Dependence sites;
  private @Nullable Binding latest;

  BrownResnickBatch(Dependence sites) {
    this.sites = sites;
  }

  @Override
  public Evaluation evaluate(Points points) {
    double[] values = new double[points.size()];
    for (int i = 0; i < values.length; i++) {
      Binding binding = load(points, i);
      values[i] = binding.function.value(binding.point);
    }
    return new Evaluation() {
      @Override
      public double[] values() {
        return values;
      }

      @Override
      public boolean addGradient(double[] weights, Gradient gradient) {
        for (int i = 0; i < values.length; i++) {
          Binding binding = load(points, i);
          binding.function.addGradient(binding.point, weights[i], gradient.on(binding.sites));
        }
        return true;
      }
    };
  }

  private Binding load(Points points, int i) {
    SiteSubset observed = points.observed(i);
    Binding binding = latest;
    if (binding == null || !binding.sites.equals(observed)) {
      BrownResnickExponent function = new BrownResnickExponent(sites.on(observed));
      binding = new Binding(observed, function, new double[observed.size()]);
      latest = binding;
    }
    for (int k = 0; k < observed.size(); k++) {
      binding.point[k] = points.coordinate(observed.site(k))[i];
    }
    return binding;
  }
}
