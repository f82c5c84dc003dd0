package org.limitset.experiments.internal.data;

import java.nio.file.Path;
import java.util.List;
import org.limitset.radial.Observations;

/**
 * Observations, and how they were come by.
 *
 * @param account what was read and what was left out, a line a fact
 * @param warnings what may have been misread
 * @param files those that were read
 */
public record Records(
    Observations observations, List<String> account, List<String> warnings, List<Path> files) {}
