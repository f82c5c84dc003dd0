package org.limitset.experiments.internal.spec;

import java.util.Map;

/** Levels in the user's units. */
public sealed interface SiteLevels {

  /** One level for every site. */
  record Common(double level) implements SiteLevels {}

  /** A level for each site, in the order written. */
  record BySite(Map<String, Double> levels) implements SiteLevels {}
}
