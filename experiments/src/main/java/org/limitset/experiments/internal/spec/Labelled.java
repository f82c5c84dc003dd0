package org.limitset.experiments.internal.spec;

/** An item of a list that results refer to by name, so that no two may share one. */
interface Labelled {

  /** The item's name in the results. */
  String title();
}
