package org.limitset.simulation;

import java.util.Locale;

/** A way to turn the fitted radial and angular models into a probability. */
public enum Estimator {

  /**
   * {@link #PLAIN}, after mapping each coordinate through the model's own marginal distribution, so
   * that every site exceeds its level as often as it should. The most accurate, and the default.
   */
  CALIBRATED,

  /** Integrates the radius exactly along each angle, and counts the rows below the threshold. */
  PLAIN,

  /**
   * Counts points drawn from the model, as Kakampakou and Wadsworth do. It estimates the same
   * number as {@link #PLAIN}, but cannot see an event too rare to be drawn.
   */
  SAMPLED;

  /** The name in specs and result tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
