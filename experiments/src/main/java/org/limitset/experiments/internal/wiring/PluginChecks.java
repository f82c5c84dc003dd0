package org.limitset.experiments.internal.wiring;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.experiments.internal.spec.Spec;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.check.GaugeCheck;

/** Warns of plug-ins that are no true gauges, since their numbers look as plausible as any. */
public final class PluginChecks {

  private PluginChecks() {}

  /** A warning for each plug-in gauge in this spec that fails the conformance check. */
  public static List<String> warnings(Spec spec, Parts parts) {
    List<String> named =
        Stream.concat(
                spec.gauges().stream().map(keys -> Objects.toString(keys.base(), keys.name())),
                spec.angular().stream()
                    .flatMap(
                        keys ->
                            Stream.ofNullable(keys.base() == null ? keys.gauge() : keys.base())))
            .toList();
    return parts.gauges().all().stream()
        .filter(gauge -> Plugins.supplied(gauge) && named.contains(gauge.name()))
        .flatMap(gauge -> warning(gauge, parts).stream())
        .toList();
  }

  private static Optional<String> warning(Gauge gauge, Parts parts) {
    GaugeCheck check = GaugeCheck.of(gauge, parts.gauges());
    if (check.passed()) {
      return Optional.empty();
    }
    String failed =
        check.findings().stream()
            .filter(finding -> finding.outcome() == GaugeCheck.Outcome.FAILED)
            .map(GaugeCheck.Finding::property)
            .collect(joining(", "));
    return Optional.of(
        "The gauge '%s' fails the conformance check (%s), so its results may be wrong."
                .formatted(gauge.name(), failed)
            + " 'limitset gauges --check' gives counter-examples.");
  }
}
