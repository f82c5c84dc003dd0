package org.limitset.simulation.internal;

/**
 * χ at one level, for a list of pairs.
 *
 * @param k the sampled estimator's multiple of the threshold; NaN for the others
 * @param chi a value for each pair; NaN where there is none
 */
public record ChiValues(double k, double[] chi) {}
