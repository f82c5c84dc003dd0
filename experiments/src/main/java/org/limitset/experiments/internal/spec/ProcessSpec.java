package org.limitset.experiments.internal.spec;

import org.jspecify.annotations.Nullable;

/** The keys that choose a process to simulate. */
public interface ProcessSpec {

  /** The process's name. */
  String process();

  /** Its range. */
  double lambda();

  /** Its smoothness. */
  double kappa();

  /** The weight of the shared factor, for a process that has one. */
  @Nullable Double delta();

  /** The share of values removed at random. */
  double gaps();

  /** The dependence between consecutive rows. */
  double persistence();
}
