package org.limitset.gauge;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Batch evaluation for a gauge that only has a formula: one binding for each gap pattern. */
final class PointwiseBatch implements GaugeBatch {

  private record Binding(GaugeFunction function, double[] point) {}

  private final Function<SiteSubset, GaugeFunction> bind;
  private final Map<SiteSubset, Binding> bindings = new HashMap<>();
  private double[] values = new double[0];

  PointwiseBatch(Function<SiteSubset, GaugeFunction> bind) {
    this.bind = bind;
  }

  @Override
  public Evaluation evaluate(Points points) {
    if (values.length < points.size()) {
      values = new double[points.size()];
    }
    // Points come sorted by pattern, so old bindings, each with its factorisation, can go.
    if (bindings.size() > Points.BLOCK) {
      bindings.clear();
    }
    for (int i = 0; i < points.size(); i++) {
      Binding binding = load(points, i);
      values[i] = binding.function.value(binding.point);
    }
    return new Evaluation() {
      @Override
      public double[] values() {
        return values;
      }

      @Override
      public boolean derivatives(double[][] first, double[][] second) {
        return derivativesAt(points, first, second);
      }
    };
  }

  private boolean derivativesAt(Points points, double[][] first, double[][] second) {
    double[] slopes = new double[points.dimension()];
    double[] curves = new double[slopes.length];
    for (int i = 0; i < points.size(); i++) {
      Binding binding = load(points, i);
      if (!binding.function.derivatives(binding.point, slopes, curves)) {
        return false;
      }
      for (int j = 0; j < slopes.length; j++) {
        first[j][i] = slopes[j];
        second[j][i] = curves[j];
      }
    }
    return true;
  }

  /** The binding for one point's pattern, holding that point. */
  private Binding load(Points points, int i) {
    SiteSubset observed = points.observed(i);
    Binding binding = bindings.get(observed);
    if (binding == null) {
      binding = new Binding(bind.apply(observed), new double[observed.size()]);
      bindings.put(observed, binding);
    }
    for (int k = 0; k < observed.size(); k++) {
      binding.point[k] = points.coordinate(observed.site(k))[i];
    }
    return binding;
  }
}
