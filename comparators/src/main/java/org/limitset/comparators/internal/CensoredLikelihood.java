package org.limitset.comparators.internal;

/** A censored likelihood of one sample, on the copula scale. Smooth, and the same at each call. */
interface CensoredLikelihood {

  /**
   * The log-likelihood and its slopes.
   *
   * @throws org.limitset.gauge.InfeasibleParametersException if the correlation matrix is singular
   */
  SampleScore at(Tangent model);
}
