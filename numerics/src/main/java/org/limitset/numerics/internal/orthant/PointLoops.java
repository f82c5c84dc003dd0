package org.limitset.numerics.internal.orthant;

/**
 * Arithmetic across the points of a block. Each loop is a small method, since the compiler
 * vectorises only those.
 */
final class PointLoops {

  private PointLoops() {}

  /** Subtracts {@code Σ_j factors[j] rows[j]} over {@code from ≤ j < to} from the target. */
  static void subtract(
      double[] target, double[] factors, double[][] rows, int from, int to, int count) {
    int j = from;
    for (; j + 4 <= to; j += 4) {
      subtractFour(target, factors, rows, j, count);
    }
    for (; j < to; j++) {
      subtractOne(target, factors[j], rows[j], count);
    }
  }

  private static void subtractFour(
      double[] target, double[] factors, double[][] rows, int j, int count) {
    double a = factors[j];
    double b = factors[j + 1];
    double c = factors[j + 2];
    double d = factors[j + 3];
    double[] first = rows[j];
    double[] second = rows[j + 1];
    double[] third = rows[j + 2];
    double[] fourth = rows[j + 3];
    for (int k = 0; k < count; k++) {
      target[k] -= (a * first[k] + b * second[k]) + (c * third[k] + d * fourth[k]);
    }
  }

  private static void subtractOne(double[] target, double factor, double[] row, int count) {
    for (int k = 0; k < count; k++) {
      target[k] -= factor * row[k];
    }
  }

  /** The chain rule over two paths: replaces a by {@code (a b + c d) scale}. */
  static void chain(double[] a, double[] b, double[] c, double[] d, double scale, int count) {
    for (int k = 0; k < count; k++) {
      a[k] = (a[k] * b[k] + c[k] * d[k]) * scale;
    }
  }

  static void multiply(double[] x, double[] y, double[] into, int count) {
    for (int k = 0; k < count; k++) {
      into[k] = x[k] * y[k];
    }
  }

  static void divide(double[] x, double[] by, int count) {
    for (int k = 0; k < count; k++) {
      x[k] /= by[k];
    }
  }

  static void scale(double[] x, double factor, int count) {
    for (int k = 0; k < count; k++) {
      x[k] *= factor;
    }
  }
}
