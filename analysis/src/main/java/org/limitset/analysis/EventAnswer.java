package org.limitset.analysis;

import java.util.List;

/**
 * The probability of an event in one row, such as one day. A number that does not apply is NaN.
 *
 * @param model the label of an angular model or comparator
 * @param estimator an estimator's label, or {@link ChiTable#DIRECT} for a comparator
 * @param lower the lower end of the bootstrap's 95% interval
 * @param upper its upper end
 * @param returnPeriodYears the mean time between rows in the event, counting each day of a storm;
 *     it needs dates, and a conditional event has none
 * @param warnings reasons to doubt this answer
 */
public record EventAnswer(
    String event,
    String model,
    String estimator,
    double probability,
    double lower,
    double upper,
    double returnPeriodYears,
    List<String> warnings) {

  /** Copies the warnings. */
  public EventAnswer {
    warnings = List.copyOf(warnings);
  }

  List<String> key() {
    return List.of(event, model, estimator);
  }

  EventAnswer withInterval(double from, double to) {
    return new EventAnswer(
        event, model, estimator, probability, from, to, returnPeriodYears, warnings);
  }
}
