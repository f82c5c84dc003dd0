package org.limitset.simulation.process;

import org.apache.commons.rng.UniformRandomProvider;
import org.limitset.gauge.InvalidInputException;
import org.limitset.gauge.Sites;
import org.limitset.numerics.internal.Seed;

/**
 * A spatial process on standard exponential margins, with its true χ<sub>u</sub>. Immutable.
 *
 * <p>Every process has a range {@code λ > 0} and a smoothness {@code 0 < κ ≤ 2}. They give either
 * the semivariogram {@code γ(h) = (h/λ)^κ} or the correlation {@code exp(−γ(h))}. A value outside
 * its range is refused with an {@link InvalidInputException}.
 */
public final class SpatialProcess {

  private final Field field;
  private final double gaps;
  private final double persistence;

  private SpatialProcess(Field field, double gaps, double persistence) {
    this.field = field;
    this.gaps = gaps;
    this.persistence = persistence;
  }

  /** The Gaussian process with correlation {@code exp(−(h/λ)^κ)}. */
  public static SpatialProcess gaussian(double lambda, double kappa) {
    return of(new GaussianField(new PowerLaw(lambda, kappa)));
  }

  /** The Laplace process: the Gaussian one, with a standard exponential variance for each row. */
  public static SpatialProcess laplace(double lambda, double kappa) {
    return of(new LaplaceField(new PowerLaw(lambda, kappa)));
  }

  /** The Brown–Resnick process, with extremal coefficient {@code 2Φ(√(γ/2))}; simulated exactly. */
  public static SpatialProcess brownResnick(double lambda, double kappa) {
    return of(new BrownResnickField(new InvertedBrownResnickField(new PowerLaw(lambda, kappa))));
  }

  /** The reciprocal of the Brown–Resnick process on unit Fréchet margins. */
  public static SpatialProcess invertedBrownResnick(double lambda, double kappa) {
    return of(new InvertedBrownResnickField(new PowerLaw(lambda, kappa)));
  }

  /**
   * The Huser–Wadsworth process {@code δV + (1 − δ)E}, where V is standard exponential, E is the
   * Gaussian process and {@code 0 < δ < 1}. It is asymptotically dependent when δ exceeds ½.
   */
  public static SpatialProcess huserWadsworth(double lambda, double kappa, double delta) {
    return of(new HuserWadsworthField(new GaussianField(new PowerLaw(lambda, kappa)), delta));
  }

  private static SpatialProcess of(Field field) {
    return new SpatialProcess(field, 0, 0);
  }

  /** This process, with each value missing independently with a probability in [0, 1). */
  public SpatialProcess withGaps(double probability) {
    return new SpatialProcess(field, belowOne("gaps", probability), persistence);
  }

  /**
   * This process, with consecutive rows dependent. Each row keeps exactly its distribution.
   *
   * @param persistence in [0, 1), and 0 for independent rows: the lag-one correlation of every
   *     underlying normal variable or, for the two Brown–Resnick processes, {@code a} in {@code
   *     Z(t) = max(a Z(t − 1), (1 − a) ε(t))}
   */
  public SpatialProcess withPersistence(double persistence) {
    return new SpatialProcess(field, gaps, belowOne("persistence", persistence));
  }

  /** Simulates {@code n} rows, with a column for each site and NaN for a gap. */
  public double[][] simulate(Sites sites, int n, long seed) {
    if (n < 1) {
      throw new InvalidInputException("n is " + n + ". Ask for at least one row.");
    }
    Seed root = new Seed(seed);
    double[][] rows = field.draw(sites, n, persistence, root.child("values"));
    if (gaps > 0) {
      removeAtRandom(rows, root.child("gaps").generator());
    }
    return rows;
  }

  /**
   * The true χ<sub>u</sub>: the chance that one site exceeds its u-quantile, given another does.
   */
  public double chi(double distance, double u) {
    if (!(u > 0 && u < 1)) {
      throw new InvalidInputException("u is " + u + ". Give a level above 0 and below 1.");
    }
    if (!(distance >= 0)) {
      throw new InvalidInputException("The distance is " + distance + ". Give 0 or more.");
    }
    return distance == 0 ? 1 : field.jointSurvival(distance, -Math.log1p(-u)) / (1 - u);
  }

  private void removeAtRandom(double[][] rows, UniformRandomProvider random) {
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        if (random.nextDouble() < gaps) {
          row[j] = Double.NaN;
        }
      }
    }
  }

  private static double belowOne(String name, double value) {
    if (!(value >= 0 && value < 1)) {
      throw new InvalidInputException(name + " is " + value + ". Give at least 0 and below 1.");
    }
    return value;
  }
}
