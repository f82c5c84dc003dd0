package org.limitset.experiments.internal.wiring;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.limitset.gauge.Sites;
import org.limitset.numerics.internal.Seed;

/** The sites of a simulation that names no file of them. */
public final class UniformSites {

  private static final double SIDE = 10;

  private UniformSites() {}

  /** Sites s1, s2, … uniform on [0, 10]². Each one's place depends on the seed, not the count. */
  public static Sites of(long seed, int count) {
    UniformRandomProvider random = new Seed(seed).child("sites").generator();
    List<String> names = new ArrayList<>();
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      names.add("s" + (i + 1));
      x[i] = SIDE * random.nextDouble();
      y[i] = SIDE * random.nextDouble();
    }
    return Sites.planar(names, x, y);
  }
}
