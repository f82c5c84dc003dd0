package org.limitset.numerics.internal.orthant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.rng.UniformRandomProvider;
import org.limitset.numerics.internal.Seed;

/**
 * A rank-1 lattice rule on the unit cube: the points {@code k z / n mod 1} for a prime n.
 *
 * <p>The generator z is built one component at a time, each chosen to minimise the worst-case error
 * given the earlier ones, with early axes counting most. A random shift makes the rule unbiased,
 * and folding each axis in two makes the integrand periodic.
 */
public final class Lattice {

  /** The most points in a {@link Block}: few enough for an integrand to stay in the cache. */
  public static final int BLOCK_SIZE = 256;

  /** Trying every candidate costs n² an axis, and gains little over the best of this many. */
  private static final int CANDIDATES = 32;

  /** Keeps points off the cube's faces, where a normal quantile is infinite. */
  private static final double MARGIN = 1e-12;

  private static final Map<List<Integer>, Lattice> BUILT = new ConcurrentHashMap<>();
  private static final double[] COUNTING = new double[BLOCK_SIZE];

  static {
    Arrays.setAll(COUNTING, k -> k);
  }

  private final int size;
  private final int[] generator;

  private Lattice(int size, int axes) {
    this.size = size;
    this.generator = generator(size, axes);
  }

  /** The rule with the least prime number of points that is not below {@code points}. */
  public static Lattice of(int points, int axes) {
    int size = Primes.nextPrime(points);
    return BUILT.computeIfAbsent(List.of(size, axes), key -> new Lattice(size, axes));
  }

  /** The number of points. */
  public int size() {
    return size;
  }

  /** All the points, under the random shift that this seed gives. */
  public List<Block> shifted(Seed seed) {
    UniformRandomProvider random = seed.generator();
    double[] shift = new double[generator.length];
    Arrays.setAll(shift, axis -> random.nextDouble());
    List<Block> blocks = new ArrayList<>();
    for (int from = 0; from < size; from += BLOCK_SIZE) {
      blocks.add(new Block(shift, from));
    }
    return blocks;
  }

  private static int[] generator(int size, int axes) {
    double[] roughness = new double[size];
    Arrays.setAll(roughness, k -> bernoulli((double) k / size));
    // Points k and n − k contribute alike, so half of them decide.
    double[] product = new double[size / 2 + 1];
    Arrays.fill(product, 1);
    UniformRandomProvider random = new Seed(size).generator();
    int[] generator = new int[axes];
    for (int axis = 0; axis < axes; axis++) {
      double least = Double.POSITIVE_INFINITY;
      for (int c = 0; c < CANDIDATES; c++) {
        int candidate = 1 + random.nextInt(size / 2);
        double error = error(candidate, product, roughness);
        if (error < least) {
          least = error;
          generator[axis] = candidate;
        }
      }
      double importance = 0.3 / (axis + 1);
      for (int k = 1; k < product.length; k++) {
        product[k] *= 1 + importance * roughness[(int) ((long) k * generator[axis] % size)];
      }
    }
    return generator;
  }

  /** The part of the squared worst-case error that depends on the new component. */
  private static double error(int component, double[] product, double[] roughness) {
    double sum = 0;
    int position = 0;
    for (int k = 1; k < product.length; k++) {
      position += component - roughness.length;
      position += (position >> 31) & roughness.length;
      sum += product[k] * roughness[position];
    }
    return sum;
  }

  /** The kernel of the Korobov space of smoothness 2: {@code 2π² B₂(x)}. */
  private static double bernoulli(double x) {
    return 2 * Math.PI * Math.PI * (x * x - x + 1.0 / 6);
  }

  /** A run of consecutive points of a shifted rule. Immutable. */
  public final class Block {

    private final double[] shift;
    private final int from;

    private Block(double[] shift, int from) {
      this.shift = shift;
      this.from = from;
    }

    /** The number of points. */
    public int size() {
      return Math.min(BLOCK_SIZE, size - from);
    }

    /** Writes each point's coordinate on this axis, strictly between 0 and 1. */
    public void coordinates(int axis, double[] into) {
      double step = (double) generator[axis] / size;
      double first = shift[axis] + (double) ((long) from * generator[axis] % size) / size;
      int count = size();
      for (int k = 0; k < count; k++) {
        double x = first + COUNTING[k] * step;
        into[k] = MARGIN + (2 - 4 * MARGIN) * Math.abs(x - Math.rint(x));
      }
    }
  }
}
