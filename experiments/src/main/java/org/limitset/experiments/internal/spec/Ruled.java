package org.limitset.experiments.internal.spec;

/** A mapping with rules that tie its keys together. */
interface Ruled {

  /** Reports each broken rule. A key whose own value was at fault holds its default. */
  void check(Place place);
}
