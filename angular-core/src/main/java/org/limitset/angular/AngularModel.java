package org.limitset.angular;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.angular.internal.AngularData;
import org.limitset.angular.internal.AngularDistribution;
import org.limitset.angular.internal.AngularFamily;
import org.limitset.angular.internal.EmpiricalFamily;
import org.limitset.angular.internal.GaugeFamily;
import org.limitset.angular.internal.ProcessFamily;
import org.limitset.angular.internal.SmoothedFamily;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.InvalidInputException;
import org.limitset.gauge.Parameters;
import org.limitset.gauge.Structure;
import org.limitset.radial.Fit;
import org.limitset.radial.internal.Estimation;

/**
 * A choice of model for the angle {@code w = x / Σ x} of the rows above the threshold. The radial
 * model says how far extremes reach in each direction; this says how often each direction occurs.
 * Immutable.
 */
public final class AngularModel {

  private final String name;
  private final String label;
  private final AngularFamily family;

  private AngularModel(String name, String label, AngularFamily family) {
    this.name = name;
    this.label = label;
    this.family = family;
  }

  /** The exceedances' own angles: nearly unbiased, but only the directions already seen. */
  public static AngularModel empirical() {
    return named("empirical", new EmpiricalFamily());
  }

  /**
   * The data's rows, each perturbed in space while it keeps its own level and scale. It reaches
   * directions not yet seen, and needs three or more sites.
   */
  public static AngularModel smoothed() {
    return named("smoothed", new SmoothedFamily());
  }

  /**
   * The angle of a Gaussian process on exponential margins, fitted by maximum likelihood. It
   * understates asymptotic dependence.
   */
  public static AngularModel process() {
    return named("process", new ProcessFamily());
  }

  /**
   * The density proportional to {@code g(w)^−d}, fitted by score matching. The gauge has parameters
   * of its own, apart from the radial model's. Suits about ten sites or fewer.
   */
  public static AngularModel gauge(Gauge gauge) {
    return named("gauge", new GaugeFamily(gauge));
  }

  private static AngularModel named(String name, AngularFamily family) {
    return new AngularModel(name, name, family);
  }

  /** The same model under another name in the results. */
  public AngularModel labelled(String newLabel) {
    if (newLabel.isBlank()) {
      throw new InvalidInputException("The label of angular model '" + name + "' is empty.");
    }
    return new AngularModel(name, newLabel, family);
  }

  /** The kind of model, as a spec names it. */
  public String name() {
    return name;
  }

  /** The name in the results. */
  public String label() {
    return label;
  }

  /** What to tell the user beforehand, if a fit to so many sites and angles would take long. */
  public Optional<String> costWarning(int sites, int angles) {
    return family.costWarning(sites, angles).map(text -> "Angular model '" + label + "': " + text);
  }

  /** Fits the model; a failure is a result. For limitset's own modules: it may change. */
  public Fit fit(AngularData data, @Nullable Parameters warmStart) {
    Parameters guess = data.threshold().gauge().parameters();
    Parameters start =
        Estimation.inside(
            data.space().parameters(Structure.CORRELATION),
            warmStart == null ? guess : guess.with(warmStart));
    return Estimation.attempt(label, () -> family.fit(label, data, start));
  }

  /** The distribution at a fit's parameters. For limitset's own modules: it may change. */
  public AngularDistribution at(AngularData data, Parameters values) {
    return family.at(data, values);
  }

  @Override
  public String toString() {
    return label;
  }
}
