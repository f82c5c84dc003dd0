package org.limitset.gauge;

/** The correlation or semivariogram of every pair of sites, at one value of the parameters. */
final class PairMatrix {

  private final Space space;
  private final Structure structure;
  private final PairFunction function;
  private final boolean anisotropic;
  private final double lambda;
  private final double kappa;
  private final double cos;
  private final double sin;
  private final double stretch;
  private final double[][] entries;

  PairMatrix(Space space, Structure structure, Parameters values) {
    this.space = space;
    this.structure = structure;
    boolean spatial = structure != Structure.NONE;
    function = space.pairFunction(structure);
    anisotropic = spatial && space.isAnisotropic();
    lambda = spatial ? values.get(Space.LAMBDA) : Double.NaN;
    kappa = spatial ? values.get(Space.KAPPA) : Double.NaN;
    double angle = anisotropic ? Math.toRadians(values.get(Space.ANGLE)) : 0;
    cos = Math.cos(angle);
    sin = Math.sin(angle);
    stretch = anisotropic ? Math.sqrt(values.get(Space.RATIO)) : 1;
    entries = spatial ? computeEntries() : new double[0][];
  }

  private double[][] computeEntries() {
    double atZero = structure == Structure.CORRELATION ? 1 : 0;
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double distance = distance(i, j);
        matrix[i][j] = distance == 0 ? atZero : function.value(distance / lambda, kappa);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  int size() {
    return space.sites().size();
  }

  Structure structure() {
    return structure;
  }

  /** The entries, which must be of the structure that the caller expects. */
  double[][] entries(Structure expected) {
    if (structure != expected) {
      throw new IllegalStateException(
          "This needs a gauge whose structure() is " + expected + ", not " + structure + ".");
    }
    return entries;
  }

  double plainDistance(int i, int j) {
    return i == j ? 0 : space.distances()[Math.max(i, j)][Math.min(i, j)];
  }

  /** The distance after the anisotropic stretch. */
  double distance(int i, int j) {
    if (i == j || !anisotropic) {
      return plainDistance(i, j);
    }
    double along = along(i, j);
    double across = across(i, j);
    return Math.sqrt(along * along + across * across);
  }

  private double along(int i, int j) {
    Sites plane = space.plane();
    return (cos * (plane.x(i) - plane.x(j)) + sin * (plane.y(i) - plane.y(j))) / stretch;
  }

  private double across(int i, int j) {
    Sites plane = space.plane();
    return (cos * (plane.y(i) - plane.y(j)) - sin * (plane.x(i) - plane.x(j))) * stretch;
  }

  /** Turns derivatives in the entries below the diagonal into ones in the spatial parameters. */
  Parameters chain(double[][] inEntries) {
    if (structure == Structure.NONE) {
      return Parameters.none();
    }
    double ratio = stretch * stretch;
    double inLambda = 0;
    double inKappa = 0;
    double inAngle = 0;
    double inRatio = 0;
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < i; j++) {
        double weight = inEntries[i][j];
        if (weight == 0) {
          continue;
        }
        double h = distance(i, j);
        double inLogDistance =
            weight * function.slopeInLogDistance(h / lambda, kappa, entries[i][j]);
        inLambda -= inLogDistance / lambda;
        inKappa += weight * function.slopeInKappa(h / lambda, kappa, entries[i][j]);
        if (anisotropic) {
          double along = along(i, j) / h;
          double across = across(i, j) / h;
          inAngle += inLogDistance * Math.toRadians(along * across * (1 / ratio - ratio));
          inRatio += inLogDistance * (across * across - along * along) / (2 * ratio);
        }
      }
    }
    Parameters isotropic = Parameters.of(Space.LAMBDA, inLambda).with(Space.KAPPA, inKappa);
    return anisotropic
        ? isotropic.with(Space.ANGLE, inAngle).with(Space.RATIO, inRatio)
        : isotropic;
  }
}
