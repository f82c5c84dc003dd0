package org.limitset.experiments.internal.study.store;

import java.util.Map;

/** How often each event, by name, occurred in a long simulation of the true process. */
public record EventTruth(Map<String, Frequency> events) {

  /**
   * A count of occurrences.
   *
   * @param trials the rows simulated, or those that met the event's condition
   */
  public record Frequency(long hits, long trials) {

    /** The count over both simulations. */
    public Frequency plus(Frequency other) {
      return new Frequency(hits + other.hits, trials + other.trials);
    }

    /** The estimated probability. */
    public double probability() {
      return (double) hits / trials;
    }

    /** An estimate as a multiple of this probability; NaN if the event never occurred. */
    public double ratioOf(double estimate) {
      return hits == 0 ? Double.NaN : estimate / probability();
    }

    /** The probability's binomial standard error. */
    public double standardError() {
      return Math.sqrt(probability() * (1 - probability()) / trials);
    }
  }
}
