package com.example;

import java.util.List;
import java.util.stream.DoubleStream;
import org.limitset.gauge.Dependence;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.GaugeFunction;
import org.limitset.gauge.Parameter;
import org.limitset.gauge.Parameters;

/** {@code g(x) = max x + (e' Σ⁻¹ e)^(ν/2)}, where e is {@code x^(1/ν)} less its spatial mean. */
public final class SpreadGauge implements Gauge {
  @Override
  public String name() {
    return "spread";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("nu", 0.5, 8, 2, "shape of the cost of an uneven event"));
  }

  @Override
  public GaugeFunction bind(Parameters values, Dependence sites) {
    double nu = values.get("nu");
    double norm = sites.quadraticForm(DoubleStream.generate(() -> 1).limit(sites.size()).toArray());
    return x -> {
      double[] y = DoubleStream.of(x).map(value -> Math.pow(value, 1 / nu)).toArray();
      double mean = DoubleStream.of(sites.solve(y)).sum() / norm; // 1'Σ⁻¹y / 1'Σ⁻¹1
      double[] e = DoubleStream.of(y).map(value -> value - mean).toArray();
      return DoubleStream.of(x).max().orElseThrow() + Math.pow(sites.quadraticForm(e), nu / 2);
    };
  }

  @Override
  public boolean isSmooth() {
    return false; // the maximum has kinks
  }
}
