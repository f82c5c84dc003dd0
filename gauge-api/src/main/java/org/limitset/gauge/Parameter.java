package org.limitset.gauge;

/**
 * A parameter's declaration. Fits search a parameter with a positive lower bound on the log scale.
 *
 * @param name its name in specs and results
 * @param lower the smallest value that a fit may try; finite
 * @param upper the largest value that a fit may try; finite
 * @param start where a fit starts when it knows no better
 * @param help one line on what it does
 */
public record Parameter(String name, double lower, double upper, double start, String help) {

  /** Checks that the bounds are finite and hold the start. */
  public Parameter {
    if (!(Double.isFinite(upper - lower) && lower < upper && lower <= start && start <= upper)) {
      throw new IllegalArgumentException(
          "Parameter '%s' needs finite bounds that hold its start, not %s in [%s, %s]."
              .formatted(name, start, lower, upper));
    }
  }

  /** Whether the value lies within the bounds. */
  public boolean allows(double value) {
    return lower <= value && value <= upper;
  }
}
