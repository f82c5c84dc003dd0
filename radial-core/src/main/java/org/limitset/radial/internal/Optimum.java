package org.limitset.radial.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.limitset.gauge.Parameters;
import org.limitset.numerics.internal.Minimiser;
import org.limitset.radial.Estimate;
import org.limitset.radial.Fit;

/** Where an {@link Estimation} ended, and what the curvature there says of each parameter. */
public final class Optimum {

  /** Less information than this is a standard error above 5 on the log scale: a factor of 150. */
  private static final double LEAST_INFORMATION = 0.04;

  private final Parameters values;
  private final List<Coordinate> free;
  private final Minimiser.Minimum minimum;

  Optimum(Parameters values, List<Coordinate> free, Minimiser.Minimum minimum) {
    this.values = values;
    this.free = free;
    this.minimum = minimum;
  }

  /** Every parameter's value, fixed ones too. */
  public Parameters values() {
    return values;
  }

  /** The maximum. */
  public double logLikelihood() {
    return -minimum.value();
  }

  /** The fit of a full likelihood to so many observations. */
  public Fit toFit(String model, int observations) {
    List<String> notes = new ArrayList<>();
    Map<String, Double> errors = standardErrors(notes);
    Fit.Status status = notes.isEmpty() ? Fit.Status.CONVERGED : Fit.Status.DOUBTFUL;
    if (!minimum.converged()) {
      status = Fit.Status.NOT_CONVERGED;
      errors.clear();
      notes.add(
          0,
          minimum.blocked()
              ? "stopped beside values that define no model, such as a singular correlation matrix"
              : "the search stopped before it reached a maximum");
    }
    List<Estimate> estimates = new ArrayList<>();
    values
        .asMap()
        .forEach(
            (name, value) -> {
              estimates.add(Estimate.of(name, value, errors.getOrDefault(name, Double.NaN)));
              if (free.stream().noneMatch(axis -> axis.name().equals(name))) {
                notes.add(name + " is fixed");
              }
            });
    double deviance = -2 * logLikelihood();
    double aic = deviance + 2 * free.size();
    double bic = deviance + Math.log(observations) * free.size();
    return new Fit(model, status, estimates, logLikelihood(), aic, bic, notes, 0);
  }

  /** The fit of a composite likelihood, whose curvature gives no valid errors or criteria. */
  public Fit toCompositeFit(String model) {
    Fit full = toFit(model, 1);
    List<Estimate> estimates = Fit.given(model, values).estimates();
    return new Fit(
        model, full.status(), estimates, logLikelihood(), Double.NaN, Double.NaN, full.notes(), 0);
  }

  /** From the observed information of the parameters that have one; the rest get a note. */
  private Map<String, Double> standardErrors(List<String> notes) {
    List<Integer> regular = new ArrayList<>();
    for (int k = 0; k < free.size(); k++) {
      String name = free.get(k).name();
      if (Math.abs(minimum.hessian()[k][k]) < LEAST_INFORMATION * LEAST_INFORMATION) {
        notes.add(notIdentified(k));
      } else if (free.get(k).isOnBound(minimum.point()[k])) {
        notes.add(name + " is on a bound (" + Numbers.brief(values.get(name)) + ")");
      } else {
        regular.add(k);
      }
    }
    Map<String, Double> errors = new HashMap<>();
    while (!regular.isEmpty()) {
      int[] kept = regular.stream().mapToInt(Integer::intValue).toArray();
      EigenDecomposition information =
          new EigenDecomposition(
              new Array2DRowRealMatrix(minimum.hessian()).getSubMatrix(kept, kept));
      // Eigenvalues come in decreasing order; the flattest direction loses its main parameter.
      int flattest = kept.length - 1;
      if (information.getRealEigenvalue(flattest) < LEAST_INFORMATION) {
        int main = information.getEigenvector(flattest).map(Math::abs).getMaxIndex();
        notes.add(notIdentified(regular.remove(main)));
        continue;
      }
      for (int i = 0; i < kept.length; i++) {
        Coordinate axis = free.get(kept[i]);
        errors.put(
            axis.name(),
            axis.slopeAt(minimum.point()[kept[i]]) * Math.sqrt(variance(information, i)));
      }
      break;
    }
    return errors;
  }

  private static double variance(EigenDecomposition information, int i) {
    double[] sizes = information.getRealEigenvalues();
    double variance = 0;
    for (int k = 0; k < sizes.length; k++) {
      variance += Math.pow(information.getEigenvector(k).getEntry(i), 2) / sizes[k];
    }
    return variance;
  }

  private String notIdentified(int k) {
    return free.get(k).name() + " is not identified: the likelihood is flat in it";
  }
}
