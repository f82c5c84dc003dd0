package org.limitset.radial;

/**
 * One parameter of a fit. A number that does not apply is NaN.
 *
 * @param standardError from the observed information, which takes the rows as independent
 * @param lower the lower end of the bootstrap's 95% interval
 * @param upper its upper end
 */
public record Estimate(
    String name, double value, double standardError, double lower, double upper) {

  /** An estimate without an interval. */
  public static Estimate of(String name, double value, double standardError) {
    return new Estimate(name, value, standardError, Double.NaN, Double.NaN);
  }

  /** A copy with this interval. */
  public Estimate withInterval(double from, double to) {
    return new Estimate(name, value, standardError, from, to);
  }
}
