package org.limitset.experiments.internal.report.figure;

import java.util.List;

/**
 * Panels that belong together, under one legend and caption. Empty panels are dropped.
 *
 * @param name the name of its files, without an extension; never users' text
 * @param xColumn the heading of the x values in the CSV file
 * @param yColumn the heading of the y values
 */
public record Figure(
    String name, String title, String caption, String xColumn, String yColumn, List<Panel> panels) {

  /** Keeps the panels that have something to show. */
  public Figure {
    panels = panels.stream().filter(panel -> !panel.isEmpty()).toList();
  }

  /** Lays the figure out. */
  public Picture draw() {
    return new Picture(this);
  }
}
