package org.limitset.experiments.internal.study.store;

import java.util.List;

/**
 * One scenario at one dimension.
 *
 * @param layout the d observed sites, then any new ones
 * @param fingerprint a hash of all that decides its replicates; it marks each checkpoint
 */
public record Cell(Scenario scenario, int d, Layout layout, String fingerprint) {

  /** A cell of a study with this design. */
  public static Cell of(Design design, Scenario scenario, int d, Layout layout) {
    return new Cell(scenario, d, layout, StoredJson.hash(List.of(design, scenario, d, layout)));
  }

  /** How messages name it. */
  public String title() {
    return scenario.name() + ", d = " + d;
  }
}
