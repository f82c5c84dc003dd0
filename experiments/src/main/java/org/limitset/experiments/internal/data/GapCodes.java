package org.limitset.experiments.internal.data;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Notices the numbers that agencies write for a gap, where the spec has not declared them. */
final class GapCodes {
  private static final double[] CODES = {
    -999999, -99999, -9999.9, -9999, -999.99, -999.9, -999, -99.99, -99.9, -99, 99, 99.9, 99.99,
    999, 999.9, 999.99, 9999, 9999.9, 99999, 999999
  };

  private GapCodes() {}

  /** A warning for -999 and -9999, and for any other code that lies far from all true values. */
  static List<String> warnings(Path file, double[][] rows) {
    int[] counts = new int[CODES.length];
    double least = 0;
    double greatest = 0;
    for (double[] row : rows) {
      for (double value : row) {
        int code = Math.abs(value) >= 99 ? Arrays.binarySearch(CODES, value) : -1;
        if (code >= 0) {
          counts[code]++;
        } else if (value > greatest) {
          greatest = value;
        } else if (value < least) {
          least = value;
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < CODES.length; i++) {
      double code = CODES[i];
      boolean suspect =
          code == -999 || code == -9999 || code > 1.5 * greatest || code < 1.5 * least;
      if (counts[i] > 0 && suspect) {
        String text = BigDecimal.valueOf(code).stripTrailingZeros().toPlainString();
        warnings.add(
            "%s: %s was read as a value %s. If it stands for a gap, set data.missing to [%s]."
                .formatted(file, text, counts[i] == 1 ? "once" : counts[i] + " times", text));
      }
    }
    return warnings;
  }
}
