package org.limitset.gauge;

/** How a gauge depends on space, which decides the parameters that the framework adds for it. */
public enum Structure {
  /** Through a positive definite correlation matrix; adds {@code lambda} and {@code kappa}. */
  CORRELATION,

  /** Through the semivariogram {@code (h/λ)^κ}; adds {@code lambda} and {@code kappa}. */
  SEMIVARIOGRAM,

  /** Through plain distances, or not at all; the gauge declares every parameter itself. */
  NONE
}
