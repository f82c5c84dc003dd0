package org.limitset.experiments.internal.data;

import java.util.Arrays;

/**
 * The values of one site, in brief.
 *
 * @param ties how many values equal another
 */
record SiteSummary(int count, double least, double greatest, int ties) {

  static SiteSummary of(double[] column) {
    double[] values = sortedValues(column);
    int ties = 0;
    for (int i = 0; i < values.length; i++) {
      if ((i > 0 && values[i] == values[i - 1])
          || (i + 1 < values.length && values[i] == values[i + 1])) {
        ties++;
      }
    }
    return values.length == 0
        ? new SiteSummary(0, Double.NaN, Double.NaN, 0)
        : new SiteSummary(values.length, values[0], values[values.length - 1], ties);
  }

  boolean isConstant() {
    return count > 1 && least == greatest;
  }

  private static double[] sortedValues(double[] column) {
    double[] values = Arrays.stream(column).filter(value -> !Double.isNaN(value)).toArray();
    Arrays.sort(values);
    return values;
  }
}
