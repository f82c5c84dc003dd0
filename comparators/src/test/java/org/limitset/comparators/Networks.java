package org.limitset.comparators;

import java.util.Random;
import java.util.stream.IntStream;
import org.limitset.gauge.Sites;

/** Sites for tests. */
public final class Networks {

  private Networks() {}

  /** The sites of the reference values. */
  public static Sites reference() {
    return named(
        new double[] {
          2.002144525759, 6.852185956668, 9.168757745065, 2.843994572759, 1.046501279343
        },
        new double[] {
          7.010574592277, 5.279599842615, 8.079352008644, 9.565001251176, 1.104530186858
        });
  }

  /** Sites drawn uniformly on a square of side 10. */
  public static Sites scattered(int count, long seed) {
    Random random = new Random(seed);
    return named(random.doubles(count, 0, 10).toArray(), random.doubles(count, 0, 10).toArray());
  }

  /** Sites named s1, s2 and so on. */
  public static Sites named(double[] x, double[] y) {
    return Sites.planar(IntStream.rangeClosed(1, x.length).mapToObj(j -> "s" + j).toList(), x, y);
  }
}
