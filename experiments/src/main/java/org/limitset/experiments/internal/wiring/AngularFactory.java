package org.limitset.experiments.internal.wiring;

import java.util.function.Supplier;
import org.limitset.angular.AngularModel;
import org.limitset.experiments.internal.spec.AngularSpec;
import org.limitset.gauge.InvalidInputException;

/** Makes an angular model from an item of a spec. */
@FunctionalInterface
interface AngularFactory {

  AngularModel at(AngularSpec keys, Parts parts);

  /** For a model that has no settings. */
  static AngularFactory of(Supplier<AngularModel> model) {
    return (keys, parts) -> {
      if (keys.gauge() != null || keys.base() != null) {
        throw new InvalidInputException("the " + keys.name() + " model takes no gauge. Remove it.");
      }
      return model.get();
    };
  }

  /** For the model that is built on a gauge, which is {@code byDefault} unless one is named. */
  static AngularFactory onGauge(String byDefault) {
    return (keys, parts) ->
        AngularModel.gauge(
            parts.gauge(keys.gauge() == null ? byDefault : keys.gauge(), keys.base()));
  }
}
