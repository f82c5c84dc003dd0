package org.limitset.radial;

import org.limitset.gauge.Gauge;
import org.limitset.gauge.Parameters;

/** A gauge to fit, with its label in the results and any parameters held fixed. Immutable. */
public final class GaugeChoice {

  private final Gauge gauge;
  private final String label;
  private final Parameters fixed;

  private GaugeChoice(Gauge gauge, String label, Parameters fixed) {
    this.gauge = gauge;
    this.label = label;
    this.fixed = fixed;
  }

  /** The gauge under its own name, with every parameter free. */
  public static GaugeChoice of(Gauge gauge) {
    return new GaugeChoice(gauge, gauge.name(), Parameters.none());
  }

  /** A copy that holds one parameter, which may be {@code alpha}, at a value. */
  public GaugeChoice fixing(String parameter, double value) {
    return new GaugeChoice(gauge, label, fixed.with(parameter, value));
  }

  /** A copy with this label. */
  public GaugeChoice labelled(String newLabel) {
    return new GaugeChoice(gauge, newLabel, fixed);
  }

  /** The family. */
  public Gauge gauge() {
    return gauge;
  }

  /** The name in the results. */
  public String label() {
    return label;
  }

  /** The parameters that are held fixed. */
  public Parameters fixed() {
    return fixed;
  }
}
