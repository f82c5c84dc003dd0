package org.limitset.comparators.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What a censored likelihood knows of a row. The arrays are shared.
 *
 * @param above the sites above the level, by increasing value
 * @param below the other observed sites
 * @param values the level, and then the values at {@code above}, on the exponential scale
 * @param count how many rows are like this one
 */
record CensoredRow(int[] above, int[] below, double[] values, int count) {

  /** The index of the level among the values. */
  static final int LEVEL = 0;

  /** Censors a row, with NaN for a gap, that is one of so many in its sample. */
  static CensoredRow of(double[] row, double level, int sampleSize) {
    int[] above =
        IntStream.range(0, row.length)
            .filter(j -> row[j] > level)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> row[j]))
            .mapToInt(j -> j)
            .toArray();
    int[] below = IntStream.range(0, row.length).filter(j -> row[j] <= level).toArray();
    double[] values = new double[above.length + 1];
    Arrays.setAll(values, i -> i == LEVEL ? level : row[above[i - 1]]);
    separateTies(values, sampleSize);
    return new CensoredRow(above, below, values, 1);
  }

  /** So many rows in which these sites, and no others, are observed and below the level. */
  static CensoredRow whollyBelow(int[] sites, double level, int count) {
    return new CensoredRow(new int[0], sites, new double[] {level}, count);
  }

  /**
   * Sites often share a rank in the largest events, and the Huser–Wadsworth density can be infinite
   * where values are equal. A rank stands for an interval, so equal values are spread over it.
   */
  private static void separateTies(double[] values, int sampleSize) {
    int first = 1;
    while (first < values.length) {
      double value = values[first];
      int end = first + 1;
      while (end < values.length && values[end] == value) {
        end++;
      }
      double room = Math.min(1, value - values[LEVEL]);
      double width = Math.min(room, Math.exp(value) / (sampleSize + 1));
      for (int i = first; i < end; i++) {
        values[i] = value + width * ((i - first + 0.5) / (end - first) - 0.5);
      }
      first = end;
    }
    Arrays.sort(values);
  }
}
