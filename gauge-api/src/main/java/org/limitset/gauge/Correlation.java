package org.limitset.gauge;

/** A family of correlation functions of distance {@code h}, with range λ and smoothness κ. */
public final class Correlation {

  private static final Correlation POWERED_EXPONENTIAL =
      new Correlation("powered-exponential", PairFunction.POWERED_EXPONENTIAL);
  private static final Correlation MATERN = new Correlation("matern", PairFunction.MATERN);

  private final String name;
  private final PairFunction function;

  private Correlation(String name, PairFunction function) {
    this.name = name;
    this.function = function;
  }

  /** {@code ρ(h) = exp(−(h/λ)^κ)}, for {@code κ ≤ 2}. */
  public static Correlation poweredExponential() {
    return POWERED_EXPONENTIAL;
  }

  /** {@code ρ(h) = 2^(1−κ) (h/λ)^κ K_κ(h/λ) / Γ(κ)}, which is {@code exp(−h/λ)} at κ = ½. */
  public static Correlation matern() {
    return MATERN;
  }

  /** The name in specs. */
  public String name() {
    return name;
  }

  /** The correlation at this distance. */
  public double value(double distance, double lambda, double kappa) {
    return distance == 0 ? 1 : function.value(distance / lambda, kappa);
  }

  PairFunction function() {
    return function;
  }

  @Override
  public String toString() {
    return name;
  }
}
