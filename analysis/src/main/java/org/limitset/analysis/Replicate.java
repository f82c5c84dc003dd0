package org.limitset.analysis;

/**
 * The fits to one bootstrap resample.
 *
 * @param index its number from 0, which with the seed decides its rows
 */
public record Replicate(int index, Fits fits) {}
