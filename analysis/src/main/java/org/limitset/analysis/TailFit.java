package org.limitset.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.limitset.angular.internal.Angles;
import org.limitset.angular.internal.AngularData;
import org.limitset.angular.internal.AngularDistribution;
import org.limitset.gauge.Gauge;
import org.limitset.gauge.InvalidInputException;
import org.limitset.numerics.internal.Seed;
import org.limitset.radial.Fit;
import org.limitset.radial.internal.Margins;
import org.limitset.radial.internal.RadialModel;
import org.limitset.radial.internal.Threshold;
import org.limitset.simulation.internal.TailModel;

/**
 * The models that one set of fits describes. They are built from the fits' parameters alone, so a
 * restored model answers exactly as a fresh one does. Thread-safe.
 */
final class TailFit {

  private record Draw(String model, int count, Seed seed) {}

  private final Standardised data;
  private final Fits fits;
  private final RadialModel radial;
  private final Margins margins;
  private final Map<Draw, Angles> drawn = new ConcurrentHashMap<>();

  TailFit(Standardised data, Threshold threshold, Fits fits) {
    this.data = data;
    this.fits = fits;
    Gauge gauge = data.settings().gauge(fits.selected());
    radial =
        RadialModel.of(
            data.space(), data.sample(), threshold, gauge, fits.selectedFit().parameters());
    margins = Margins.of(data.observations(), data.settings().margins());
  }

  static TailFit restore(Standardised data, Fits fits) {
    return new TailFit(data, data.threshold(fits.threshold().parameters()), fits);
  }

  Standardised data() {
    return data;
  }

  Fits fits() {
    return fits;
  }

  RadialModel radial() {
    return radial;
  }

  Margins margins() {
    return margins;
  }

  /** The labels of the angular models that were fitted. */
  List<String> angularLabels() {
    return fits.angular().stream().filter(fit -> !fit.failed()).map(Fit::model).toList();
  }

  /** The joint model with one angular model, on the observed sites and any new ones. */
  TailModel tail(String label, Questions questions) {
    int index = fits.angular().stream().map(Fit::model).toList().indexOf(label);
    if (!angularLabels().contains(label)) {
      throw new InvalidInputException(
          "No angular model named '"
              + label
              + "' was fitted. Choose from "
              + angularLabels()
              + ".");
    }

    AngularDistribution distribution =
        data.settings()
            .angular()
            .get(index)
            .at(AngularData.of(radial), fits.angular().get(index).parameters());
    Seed seed = data.settings().seed().child("tail").child(label);
    TailModel tail =
        TailModel.of(radial, new Remembered(label, distribution), margins, seed, questions.draws());
    return questions.newSites().map(tail::withNewSites).orElse(tail);
  }

  /** Draws once, since answers, samples and figures all ask for the same angles. */
  private final class Remembered implements AngularDistribution {
    private final String label;
    private final AngularDistribution distribution;

    Remembered(String label, AngularDistribution distribution) {
      this.label = label;
      this.distribution = distribution;
    }

    @Override
    public Angles draw(int count, Seed seed) {
      Draw draw = new Draw(label, count, seed);
      Angles angles = drawn.get(draw);
      if (angles == null) {
        angles = distribution.draw(count, seed);
        drawn.put(draw, angles);
      }
      return angles;
    }
  }
}
