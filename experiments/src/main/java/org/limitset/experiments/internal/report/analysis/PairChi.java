package org.limitset.experiments.internal.report.analysis;

/** One model's χ(u) at one level, for pairs of observed sites. NaN where a pair has none. */
record PairChi(String model, String estimator, double u, double[] distance, double[] chi) {

  /** The model's name for the data's own values. */
  static final String DATA = "data";

  boolean isData() {
    return model.equals(DATA);
  }
}
