package org.limitset.numerics.internal.orthant;

import static org.limitset.numerics.internal.orthant.Lattice.BLOCK_SIZE;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.limitset.numerics.internal.Cholesky;
import org.limitset.numerics.internal.Kernels;
import org.limitset.numerics.internal.Normal;

/**
 * Genz's integrand for {@code Pr(X ≤ b)}, {@code X = L y}, on a block of lattice points, with its
 * exact derivatives. A work space for one thread.
 *
 * <p>Variable i has the standardised limit {@code t = (b_i − Σ_{j<i} L_ij y_j) / L_ii}. It
 * multiplies the point's weight by {@code Φ(t)}, and draws {@code y_i = Φ⁻¹(u Φ(t))}. The leading
 * variables may be observed to equal their limits, as in a censored likelihood: then {@code y_i =
 * t} and the factor is the density {@code φ(t) / L_ii}. Every loop runs across the points.
 *
 * <p>Fill {@link #limits} and {@link #logWeights}, call {@link #logSum}, then {@link
 * #differentiate} if the slopes are wanted. For fixed points and order, all is smooth in b and L.
 */
public final class OrthantIntegrand {

  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
  private static final double[] ONES = DoubleStream.generate(() -> 1).limit(BLOCK_SIZE).toArray();

  private final Kernels kernels = Kernels.get();
  private final int firstAxis;

  /** By variable and point: b before {@link #logSum}, t after it. */
  private final double[][] limits;

  private final double[][] draws;

  /** The slope in t of the log factor; {@link #differentiate} turns it into the slope in b. */
  private final double[][] slopes;

  private final double[][] drawSlopes;
  private final double[][] covarianceSlopes;
  private final double[] logWeights = new double[BLOCK_SIZE];
  private final double[] weights = new double[BLOCK_SIZE];
  private final double[] uniform = new double[BLOCK_SIZE];
  private final double[] mass = new double[BLOCK_SIZE];
  private final double[] scratch = new double[BLOCK_SIZE];
  private final double[] column;

  private double[][] lower = new double[0][];
  private int observed;
  private int count;

  /** Makes room for this many variables, which take the lattice's axes from {@code firstAxis}. */
  public OrthantIntegrand(int variables, int firstAxis) {
    this.firstAxis = firstAxis;
    limits = new double[variables][BLOCK_SIZE];
    draws = new double[variables][BLOCK_SIZE];
    slopes = new double[variables][BLOCK_SIZE];
    drawSlopes = new double[variables][BLOCK_SIZE];
    covarianceSlopes = new double[variables][variables];
    column = new double[variables];
  }

  /** A variable's limit at each point, to be filled before each {@link #logSum}. */
  public double[] limits(int variable) {
    return limits[variable];
  }

  /** The log of each point's own weight. Zero unless filled, and again after {@link #logSum}. */
  public double[] logWeights() {
    return logWeights;
  }

  /** Returns the log of the integrand's sum over the points, the first variables being observed. */
  public double logSum(Cholesky factor, int observed, Lattice.Block points) {
    begin(factor, observed, points);
    double logScale = -observed * LOG_ROOT_TWO_PI;
    for (int i = 0; i < observed; i++) {
      standardise(i);
      observe(i);
      logScale -= Math.log(lower[i][i]);
    }
    for (int i = observed; i < lower.length; i++) {
      standardise(i);
      truncate(i, points);
    }
    return logScale + normaliseWeights();
  }

  /**
   * As {@link #logSum}, but draws each {@code y_i} about {@code tilt[i]} in place of zero and
   * corrects the weight. The result cannot be differentiated.
   */
  double tiltedLogSum(Cholesky factor, double[] tilt, Lattice.Block points) {
    begin(factor, 0, points);
    for (int i = 0; i < lower.length; i++) {
      double mean = tilt[i];
      standardise(i);
      for (int k = 0; k < count; k++) {
        limits[i][k] -= mean;
      }
      truncate(i, points);
      for (int k = 0; k < count; k++) {
        logWeights[k] -= mean * (draws[i][k] + mean / 2);
        draws[i][k] += mean;
      }
    }
    return normaliseWeights();
  }

  /** Each point's share of the last sum, which is the log sum's slope in its log weight. */
  public double[] shares() {
    return weights;
  }

  /** Finds the slopes of the last {@link #logSum}, by running its steps backwards. */
  public void differentiate() {
    for (int i = lower.length - 1; i >= 0; i--) {
      // What y_i does to the later variables, whose slopes in b are known by now.
      Arrays.fill(scratch, 0, count, 0);
      for (int j = i + 1; j < lower.length; j++) {
        column[j] = lower[j][i];
      }
      PointLoops.subtract(scratch, column, slopes, i + 1, lower.length, count);
      PointLoops.chain(slopes[i], weights, scratch, drawSlopes[i], 1 / lower[i][i], count);

      double[] row = covarianceSlopes[i];
      for (int j = 0; j < i; j++) {
        row[j] = -kernels.dot(slopes[i], draws[j], count);
      }
      row[i] = -kernels.dot(slopes[i], limits[i], count) - (i < observed ? 1 / lower[i][i] : 0);
    }
    unfactor();
  }

  /** The slope of the log sum in a variable's limit at each point. */
  public double[] limitSlopes(int variable) {
    return slopes[variable];
  }

  /** The slope of the log sum in a variable's limit, when that moves alike at all points. */
  public double limitSlope(int variable) {
    return kernels.dot(slopes[variable], ONES, count);
  }

  /** The slope of the log sum in the covariance of variables {@code i ≥ j}, moving both copies. */
  public double covarianceSlope(int i, int j) {
    return covarianceSlopes[i][j];
  }

  private void begin(Cholesky factor, int observed, Lattice.Block points) {
    this.lower = factor.lower();
    this.observed = observed;
    this.count = points.size();
    Arrays.fill(weights, 0, count, 1);
  }

  private void standardise(int i) {
    PointLoops.subtract(limits[i], lower[i], draws, 0, i, count);
    PointLoops.scale(limits[i], 1 / lower[i][i], count);
  }

  private void observe(int i) {
    double[] t = limits[i];
    double[] slope = slopes[i];
    for (int k = 0; k < count; k++) {
      logWeights[k] -= 0.5 * t[k] * t[k];
      slope[k] = -t[k];
    }
    System.arraycopy(t, 0, draws[i], 0, count);
    Arrays.fill(drawSlopes[i], 0, count, 1);
  }

  private void truncate(int i, Lattice.Block points) {
    double[] density = slopes[i];
    NormalTables.cdf(limits[i], mass, density, count);
    boolean drawn = i < lower.length - 1;
    if (drawn) {
      points.coordinates(firstAxis + i - observed, uniform);
      PointLoops.multiply(uniform, mass, scratch, count);
      NormalTables.quantile(scratch, draws[i], drawSlopes[i], count);
      PointLoops.multiply(uniform, density, scratch, count);
      PointLoops.multiply(drawSlopes[i], scratch, drawSlopes[i], count);
    }
    PointLoops.divide(density, mass, count);
    double[] t = limits[i];
    for (int k = 0; k < count; k++) {
      if (t[k] < NormalTables.LOWEST) {
        truncateFarOut(i, k, drawn);
      }
    }
    PointLoops.multiply(weights, mass, weights, count);
  }

  /** The same step in logarithms, for a limit below the tables. */
  private void truncateFarOut(int i, int k, boolean drawn) {
    double t = limits[i][k];
    double logMass = Normal.logSurvival(-t);
    mass[k] = 1;
    logWeights[k] += logMass;
    slopes[i][k] = Math.exp(Normal.logDensity(t) - logMass);
    if (drawn) {
      double y = -Normal.fromExponential(-logMass - Math.log(uniform[k]));
      draws[i][k] = y;
      drawSlopes[i][k] = uniform[k] * Math.exp((y - t) * (y + t) / 2);
    }
  }

  /** Leaves each point's share in {@code weights}, and returns the log of their former sum. */
  private double normaliseWeights() {
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      if (logWeights[k] > largest) {
        largest = logWeights[k];
      }
    }
    boolean equal = true;
    for (int k = 0; k < count; k++) {
      logWeights[k] -= largest;
      equal &= logWeights[k] == 0;
    }
    if (!equal) {
      kernels.exp(1, logWeights, scratch, count);
      PointLoops.multiply(weights, scratch, weights, count);
      Arrays.fill(logWeights, 0, count, 0);
    }
    double sum = kernels.dot(weights, ONES, count);
    PointLoops.scale(weights, sum > 0 ? 1 / sum : 0, count);
    return largest + Math.log(sum);
  }

  /** Turns slopes in L into slopes in {@code L L'}, by running the factorisation backwards. */
  private void unfactor() {
    for (int i = lower.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double[] rowSlopes = covarianceSlopes[i];
      for (int j = i; j >= 0; j--) {
        double[] other = lower[j];
        double[] otherSlopes = covarianceSlopes[j];
        double slope = rowSlopes[j] / (j == i ? 2 * other[j] : other[j]);
        otherSlopes[j] -= slope * row[j];
        rowSlopes[j] = slope;
        for (int k = 0; k < j; k++) {
          rowSlopes[k] -= slope * other[k];
          otherSlopes[k] -= slope * row[k];
        }
      }
    }
  }
}
