package org.limitset.experiments.internal.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys under {@code threshold}. */
public record ThresholdSpec(
    @Key(
            help =
                "The share of rows below the threshold. Of several, the first gives the answers"
                    + " and `stability.csv` compares them all.",
            byDefault = "0.8",
            range = "(0, 1)",
            nonEmpty = true)
        List<Double> tau,
    @Key(
            help = "The threshold's range. With `kappa`, it replaces the composite likelihood.",
            range = "(0, inf)")
        @Nullable Double lambda,
    @Key(help = "The threshold's smoothness.", range = "(0, inf)") @Nullable Double kappa,
    @Key(help = "With `anisotropy`, the angle that goes with a given `lambda` and `kappa`.")
        @Nullable Double angle,
    @Key(help = "With `anisotropy`, the ratio that goes with them.", range = "(0, inf)")
        @Nullable Double ratio)
    implements Ruled {

  /** The parameters that are given, by name. */
  public Map<String, Double> given() {
    Map<String, Double> given = new LinkedHashMap<>();
    given.put("lambda", lambda);
    given.put("kappa", kappa);
    given.put("angle", angle);
    given.put("ratio", ratio);
    given.values().removeIf(Objects::isNull);
    return given;
  }

  @Override
  public void check(Place place) {
    boolean estimated = given().isEmpty();
    String message = "missing. Give both lambda and kappa, or leave the threshold to be fitted.";
    place.key("lambda").require(estimated || lambda != null, message);
    place.key("kappa").require(estimated || kappa != null, message);
  }
}
