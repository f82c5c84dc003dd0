package org.limitset.experiments.internal.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An item of {@code gauges}. */
public record GaugeSpec(
    @Key(help = "A gauge that `limitset gauges` lists, or `hw` with a `base`.", names = Named.GAUGE)
        String name,
    @Key(help = "The gauge that a construction such as `hw` is built over.", names = Named.GAUGE)
        @Nullable String base,
    @Key(help = "Parameters to hold at given values, such as `{nu: 1.5}`.", byDefault = "{}")
        Map<String, Double> fixed,
    @Key(help = "Replaces the gauge's name in the results.") @Nullable String label)
    implements Labelled {

  @Override
  public String title() {
    if (label != null) {
      return label;
    }
    return base == null ? name : name + "-" + base;
  }
}
