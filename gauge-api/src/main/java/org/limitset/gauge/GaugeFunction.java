package org.limitset.gauge;

/** One gauge function on fixed sites. Used by one thread at a time, so it may keep work space. */
@FunctionalInterface
public interface GaugeFunction {

  /** Returns {@code g(x)}. The point has one value {@code ≥ 0} a site and must be left as it is. */
  double value(double[] x);

  /**
   * Writes {@code ∂g/∂x_j} and {@code ∂²g/∂x_j²} at a point {@code x > 0}, for score matching.
   *
   * @return false if there is no formula, so that the caller uses finite differences
   */
  default boolean derivatives(double[] x, double[] first, double[] second) {
    return false;
  }
}
