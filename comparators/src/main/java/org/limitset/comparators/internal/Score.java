package org.limitset.comparators.internal;

import java.util.Arrays;

/** A log-likelihood with its slope in each parameter. Mutable. */
final class Score {

  private final double[] slopes;
  private double logLikelihood;

  Score(int parameters) {
    slopes = new double[parameters];
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /** The slopes themselves, not a copy. */
  double[] slopes() {
    return slopes;
  }

  /** Starts again from a constant. */
  void reset(double value) {
    logLikelihood = value;
    Arrays.fill(slopes, 0);
  }

  void addConstant(double value) {
    logLikelihood += value;
  }

  /** Adds so many independent copies of another. */
  void add(Score other, int count) {
    logLikelihood += count * other.logLikelihood;
    for (int p = 0; p < slopes.length; p++) {
      slopes[p] += count * other.slopes[p];
    }
  }

  /** Adds another part of the same integral: the likelihoods add, not their logarithms. */
  void addLikelihood(Score other) {
    double larger = Math.max(logLikelihood, other.logLikelihood);
    double mine = Math.exp(logLikelihood - larger);
    double theirs = Math.exp(other.logLikelihood - larger);
    logLikelihood = larger + Math.log(mine + theirs);
    for (int p = 0; p < slopes.length; p++) {
      slopes[p] = (mine * slopes[p] + theirs * other.slopes[p]) / (mine + theirs);
    }
  }
}
