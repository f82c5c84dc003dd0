package org.limitset.gauge;

/**
 * Says that a gauge equals another at certain values. When both are fitted, the larger starts from
 * the smaller one's estimate, so its likelihood is never the lower.
 *
 * @param gauge the name of the smaller gauge
 * @param at the values of the larger gauge's parameters that turn it into the smaller; parameters
 *     that the two share by name keep their values
 */
public record Nesting(String gauge, Parameters at) {}
