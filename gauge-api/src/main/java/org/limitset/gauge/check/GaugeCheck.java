package org.limitset.gauge.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.Gauges;
import org.limitset.gauge.InfeasibleParametersException;

/**
 * Tests a gauge on fixed pseudo-random sites, parameters and points, and gives a counter-example
 * for each property that it lacks. In a plug-in's own test:
 *
 * <pre>{@code
 * GaugeCheck.of(new MyGauge()).assertPassed();
 * }</pre>
 */
public final class GaugeCheck {

  private static final int TRIALS = 24;

  /** What became of one property. */
  public enum Outcome {
    /** No trial contradicted it. */
    PASSED,

    /** A trial contradicted it, or the gauge threw. */
    FAILED,

    /** It does not apply to this gauge, or an earlier failure stands in its way. */
    SKIPPED
  }

  /**
   * The result for one property.
   *
   * @param property its name, such as {@code homogeneity}
   * @param outcome whether it held
   * @param detail the counter-example, the reason for skipping, or what held
   */
  public record Finding(String property, Outcome outcome, String detail) {}

  /**
   * A property of gauges.
   *
   * @param test returns whether it applies to a trial, and throws a {@link CounterExample}
   */
  record Property(String name, String claim, String whySkipped, Predicate<Trial> test) {}

  private final String gauge;
  private final List<Finding> findings;

  private GaugeCheck(String gauge, List<Finding> findings) {
    this.gauge = gauge;
    this.findings = findings;
  }

  /** Checks a gauge; those that it nests are looked for on the class path. */
  public static GaugeCheck of(Gauge gauge) {
    return of(gauge, Gauges.discover());
  }

  /** Checks a gauge; those that it nests are looked for among the known ones. */
  public static GaugeCheck of(Gauge gauge, Gauges known) {
    List<Property> properties =
        List.of(
            ValueProperties.PARAMETERS,
            ValueProperties.POSITIVITY,
            ValueProperties.HOMOGENEITY,
            ValueProperties.SITE_ORDER,
            LimitSetProperties.SUBSETS,
            LimitSetProperties.SUPREMUM,
            ValueProperties.BATCH,
            DerivativeProperties.SMOOTHNESS,
            DerivativeProperties.IN_THE_POINT,
            DerivativeProperties.IN_THE_PARAMETERS,
            ValueProperties.nestings(known));
    Set<String> thrown = new HashSet<>();
    return new GaugeCheck(
        gauge.name(), properties.stream().map(p -> test(gauge, p, thrown)).toList());
  }

  /** A finding for each property. */
  public List<Finding> findings() {
    return findings;
  }

  /** Whether no property failed. */
  public boolean passed() {
    return findings.stream().noneMatch(finding -> finding.outcome() == Outcome.FAILED);
  }

  /** Throws an {@link AssertionError} that holds the report, unless the gauge passed. */
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError(toString());
    }
  }

  /** The report: a verdict, then each finding. */
  @Override
  public String toString() {
    String verdict = "Gauge '" + gauge + (passed() ? "' passes" : "' fails") + " the check.\n";
    return findings.stream().map(GaugeCheck::line).collect(Collectors.joining("\n", verdict, ""));
  }

  private static String line(Finding finding) {
    String outcome = finding.outcome().name();
    return "  %-8s %s: %s"
        .formatted(
            finding.outcome() == Outcome.FAILED ? outcome : outcome.toLowerCase(Locale.ROOT),
            finding.property(),
            finding.detail().replace("\n", "\n             "));
  }

  /** Each place that throws is reported once, and noted in {@code thrown}. */
  private static Finding test(Gauge gauge, Property property, Set<String> thrown) {
    boolean applies = false;
    int infeasible = 0;
    for (int index = 0; index < TRIALS; index++) {
      String setting = "";
      try {
        Trial trial = Trial.numbered(gauge, index);
        setting = "\n" + trial;
        applies |= property.test().test(trial);
      } catch (InfeasibleParametersException e) {
        if (++infeasible == TRIALS) {
          String detail = "the gauge refused every trial: " + e.getMessage() + setting;
          return new Finding(property.name(), Outcome.FAILED, detail);
        }
      } catch (CounterExample e) {
        return new Finding(property.name(), Outcome.FAILED, String.valueOf(e.getMessage()));
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        String place = placeOf(e, gauge);
        return thrown.add(e.getClass().getName() + place)
            ? new Finding(property.name(), Outcome.FAILED, "the gauge threw " + e + place + setting)
            : new Finding(property.name(), Outcome.SKIPPED, "the gauge threw, as above");
      }
    }
    return applies
        ? new Finding(property.name(), Outcome.PASSED, property.claim())
        : new Finding(property.name(), Outcome.SKIPPED, property.whySkipped());
  }

  /** The innermost line of the gauge's own package. */
  private static String placeOf(Throwable thrown, Gauge gauge) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(
            frame ->
                frame
                    .getClassName()
                    .replaceFirst("\\.?[^.]*$", "")
                    .equals(gauge.getClass().getPackageName()))
        .findFirst()
        .map(frame -> "\nin " + frame.getFileName() + ", line " + frame.getLineNumber())
        .orElse("");
  }
}
