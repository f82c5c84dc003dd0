package org.limitset.experiments.internal.study.gather;

/** A running mean of the values that apply; NaN while there are none. */
final class Mean {

  private double sum;
  private long count;

  void add(double value) {
    if (!Double.isNaN(value)) {
      sum += value;
      count++;
    }
  }

  /** Adds 1 if the interval holds the truth and 0 if not, so that the mean is a coverage. */
  void addCoverage(double lower, double upper, double truth) {
    if (!Double.isNaN(lower + upper + truth)) {
      add(lower <= truth && truth <= upper ? 1 : 0);
    }
  }

  double value() {
    return sum / count;
  }

  long count() {
    return count;
  }
}
