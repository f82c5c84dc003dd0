package org.limitset.analysis;

import java.util.List;
import org.limitset.radial.Fit;

/**
 * Every fit of one analysis, each kind in the order of the settings.
 *
 * @param selected the label of the radial fit that the criterion chose
 */
public record Fits(
    Fit threshold, List<Fit> radial, String selected, List<Fit> angular, List<Fit> comparators) {

  /** Copies the lists. */
  public Fits {
    radial = List.copyOf(radial);
    angular = List.copyOf(angular);
    comparators = List.copyOf(comparators);
  }

  /** The radial fit that the criterion chose. */
  public Fit selectedFit() {
    return radial.stream().filter(fit -> fit.model().equals(selected)).findFirst().orElseThrow();
  }
}
