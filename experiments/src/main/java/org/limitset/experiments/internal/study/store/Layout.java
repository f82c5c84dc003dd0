package org.limitset.experiments.internal.study.store;

import java.util.List;
import java.util.stream.IntStream;
import org.limitset.gauge.Sites;

/** The stored form of {@link Sites}. */
public record Layout(boolean geographic, List<String> names, List<Double> x, List<Double> y) {

  /** The layout of these sites. */
  public static Layout of(Sites sites) {
    return new Layout(
        sites.isGeographic(),
        sites.names(),
        IntStream.range(0, sites.size()).mapToObj(sites::x).toList(),
        IntStream.range(0, sites.size()).mapToObj(sites::y).toList());
  }

  /** The sites again. */
  public Sites sites() {
    return geographic
        ? Sites.geographic(names, unboxed(x), unboxed(y))
        : Sites.planar(names, unboxed(x), unboxed(y));
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
