package org.limitset.comparators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.limitset.gauge.SiteSubset;
import org.limitset.numerics.internal.Quantiles;

/**
 * Rows censored at one level for all sites.
 *
 * @param level the level, on the exponential scale
 * @param rows each row with a value above the level, and then one for each gap pattern of the rest
 */
record CensoredSample(double level, List<CensoredRow> rows) {

  /**
   * Censors at the level τ′ that a share {@code 1 − τ} of the rows exceed at one site or more. That
   * is a quantile of the rows' maxima.
   */
  static CensoredSample atShare(List<double[]> rows, double tau) {
    double[] maxima = rows.stream().mapToDouble(CensoredSample::maximum).toArray();
    if (maxima.length == 0) {
      return new CensoredSample(Double.NaN, List.of());
    }
    int below = (int) Math.max(1, Math.round(tau * maxima.length));
    return atLevel(rows, Quantiles.between(maxima, maxima.length, below - 1, 0.5));
  }

  static CensoredSample atLevel(List<double[]> rows, double level) {
    List<CensoredRow> censored = new ArrayList<>();
    Map<SiteSubset, Integer> patterns = new TreeMap<>();
    for (double[] row : rows) {
      if (maximum(row) > level) {
        censored.add(CensoredRow.of(row, level, rows.size()));
      } else {
        patterns.merge(SiteSubset.observedIn(row), 1, Integer::sum);
      }
    }
    patterns.forEach(
        (sites, count) -> censored.add(CensoredRow.whollyBelow(sites.toArray(), level, count)));
    return new CensoredSample(level, censored);
  }

  /** The number of rows with a value above the level. */
  int exceedances() {
    return (int) rows.stream().filter(row -> row.above().length > 0).count();
  }

  /** The number of rows. */
  int size() {
    return rows.stream().mapToInt(CensoredRow::count).sum();
  }

  private static double maximum(double[] row) {
    double maximum = 0;
    for (double value : row) {
      if (value > maximum) {
        maximum = value;
      }
    }
    return maximum;
  }
}
