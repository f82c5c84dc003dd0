package org.limitset.experiments.internal.wiring;

import org.limitset.experiments.internal.spec.ProcessSpec;
import org.limitset.gauge.InvalidInputException;
import org.limitset.simulation.process.SpatialProcess;

/** Makes a process from the parameters in a spec. */
@FunctionalInterface
interface ProcessFamily {

  /** A family with a range and a smoothness. */
  @FunctionalInterface
  interface TwoParameters {
    SpatialProcess of(double lambda, double kappa);
  }

  /** A family with the weight of a shared factor too. */
  @FunctionalInterface
  interface ThreeParameters {
    SpatialProcess of(double lambda, double kappa, double delta);
  }

  SpatialProcess at(ProcessSpec keys);

  static ProcessFamily of(TwoParameters family) {
    return keys -> {
      if (keys.delta() != null) {
        throw new InvalidInputException(
            "the " + keys.process() + " process has no delta. Remove it.");
      }
      return family.of(keys.lambda(), keys.kappa());
    };
  }

  static ProcessFamily withDelta(ThreeParameters family) {
    return keys -> {
      Double delta = keys.delta();
      if (delta == null) {
        throw new InvalidInputException(
            "the " + keys.process() + " process needs delta. Give a number in (0, 1).");
      }
      return family.of(keys.lambda(), keys.kappa(), delta);
    };
  }
}
