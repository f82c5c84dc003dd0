package org.limitset.benchmarks.internal.baseline;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Derivative-free maximisation over positive parameters, on the log scale. */
final class Search {

  /** Where a search ended. */
  record Maximum(double[] point, double value) {}

  /** Stands for a rejected point; BOBYQA cannot take an infinite value. */
  private static final double REJECTED = -1e10;

  private Search() {}

  /** Each parameter is given as its lower bound, start and upper bound. */
  static Maximum maximise(ToDoubleFunction<double[]> function, double[]... parameters) {
    PointValuePair found =
        new BOBYQAOptimizer(2 * parameters.length + 1, 0.1, 1e-4)
            .optimize(
                new MaxEval(20_000),
                new ObjectiveFunction(logs -> valueAt(function, logs)),
                GoalType.MAXIMIZE,
                new SimpleBounds(logs(parameters, 0), logs(parameters, 2)),
                new InitialGuess(logs(parameters, 1)));
    return new Maximum(Arrays.stream(found.getPoint()).map(Math::exp).toArray(), found.getValue());
  }

  private static double valueAt(ToDoubleFunction<double[]> function, double[] logs) {
    try {
      double value = function.applyAsDouble(Arrays.stream(logs).map(Math::exp).toArray());
      return Double.isFinite(value) ? value : REJECTED;
    } catch (NonPositiveDefiniteMatrixException singular) {
      return REJECTED;
    }
  }

  private static double[] logs(double[][] parameters, int column) {
    return Arrays.stream(parameters)
        .mapToDouble(parameter -> Math.log(parameter[column]))
        .toArray();
  }
}
