package org.limitset.comparators;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.comparators.internal.CensoredEstimation;
import org.limitset.comparators.internal.Copula;
import org.limitset.comparators.internal.Family;
import org.limitset.gauge.Parameters;
import org.limitset.gauge.Space;
import org.limitset.radial.Fit;
import org.limitset.radial.internal.Estimation;
import org.limitset.radial.internal.Sample;

/**
 * An established model for spatial extremes, to set beside the geometric one. Immutable.
 *
 * <p>It is fitted by censored likelihood at the marginal level τ′ that a share {@code 1 − τ} of the
 * rows exceed at one site or more, so it learns from as many rows as the radial model does.
 *
 * <p>Choose one here and give it to an analysis. The methods that take or return internal types are
 * for the analysis to call, and may change.
 */
public final class TailComparator {

  private final Family family;
  private final String name;
  private final boolean pairwise;
  private final @Nullable String label;

  private TailComparator(Family family, String name, boolean pairwise, @Nullable String label) {
    this.family = family;
    this.name = name;
    this.pairwise = pairwise;
    this.label = label;
  }

  /** The Gaussian copula, which is asymptotically independent. */
  public static TailComparator censoredGaussian() {
    return new TailComparator(Family.GAUSSIAN, "censored-gaussian", false, null);
  }

  /**
   * The copula of {@code δV + (1 − δ)E}, for a standard exponential V and a Gaussian field E on
   * exponential margins. It is asymptotically dependent when δ exceeds ½.
   */
  public static TailComparator huserWadsworth() {
    return new TailComparator(Family.HUSER_WADSWORTH, "huser-wadsworth", false, null);
  }

  /**
   * The same model by pairwise likelihood, which suits many sites. Its name ends in {@code
   * -pairwise}, its standard errors are the sandwich ones, and it has no AIC or BIC.
   */
  public TailComparator pairwise() {
    return new TailComparator(family, name, true, label);
  }

  /** The same under another name in the results. */
  public TailComparator labelled(String newLabel) {
    return new TailComparator(family, name, pairwise, newLabel);
  }

  /** The name in specs, such as {@code huser-wadsworth-pairwise}. */
  public String name() {
    return pairwise ? name + "-pairwise" : name;
  }

  /** The name in results. */
  public String label() {
    return label == null ? name() : label;
  }

  /** What to tell the user beforehand, if a fit to this sample would take long. */
  public Optional<String> costWarning(Sample sample, double tau) {
    double minutes = pairwise ? 0 : CensoredEstimation.fullSeconds(family, sample, tau) / 60;
    if (minutes < 1.5) {
      return Optional.empty();
    }
    return Optional.of(
        "The full likelihood of '%s' may take %s minutes of processor time on these data."
                .formatted(label(), Math.round(minutes))
            + " '%s' is much quicker at this many sites.".formatted(pairwise().name()));
  }

  /**
   * Fits the model; a failure is a result with its reason.
   *
   * @param warmStart estimates from similar data, if there are any
   */
  public Fit fit(Space space, Sample sample, double tau, @Nullable Parameters warmStart) {
    return Estimation.attempt(
        label(),
        () -> {
          CensoredEstimation estimation = new CensoredEstimation(family, space, sample, tau);
          return pairwise
              ? estimation.pairwise(label(), warmStart)
              : estimation.full(label(), warmStart);
        });
  }

  /** The model at these values of its parameters, on the sites of this space. */
  public Copula at(Space space, Parameters values) {
    return new Copula(family, space, values);
  }

  @Override
  public String toString() {
    return label();
  }
}
