package com.example;

import java.util.Arrays;
import java.util.List;
import org.limitset.gauge.Dependence;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.GaugeFunction;
import org.limitset.gauge.Parameter;
import org.limitset.gauge.Parameters;

/** Local (Laplace) and network-wide (logistic) events: the union of their limit sets. */
public final class MixtureGauge implements Gauge {
  @Override
  public String name() {
    return "mixture";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("gamma", 0.05, 1, 0.7, "unevenness of network-wide events"));
  }

  @Override
  public GaugeFunction bind(Parameters values, Dependence sites) {
    double gamma = values.get("gamma");
    return x -> {
      double least = Arrays.stream(x).min().orElseThrow();
      double logistic = least + (Arrays.stream(x).sum() - x.length * least) / gamma;
      return Math.min(Math.sqrt(sites.quadraticForm(x)), logistic);
    };
  }

  @Override
  public boolean isSmooth() {
    return false; // each minimum is a kink
  }
}
