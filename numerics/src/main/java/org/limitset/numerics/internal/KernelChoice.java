package org.limitset.numerics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * Chooses between the scalar and the vector kernels.
 *
 * <p>Until the JIT compiler has finished with them, the vector kernels are a hundred times slower
 * than the scalar ones. So work starts on the scalar ones, while a daemon thread warms the others
 * and swaps them in once they win. Both give the same bits, so no result shows when that was.
 */
final class KernelChoice {

  /** A command that is over by then would lose more to the warm-up than it could gain. */
  private static final long DELAY_MILLIS = 700;

  private static final long PAUSE_MILLIS = 10;
  private static final int MOST_ROUNDS = 3000;
  private static final int CALLS_A_ROUND = 100;

  private static volatile Kernels current = ScalarKernels.INSTANCE;

  static {
    if (hasVectorApi()) {
      Thread warmUp = new Thread(KernelChoice::warmUp, "limitset-vector-warm-up");
      warmUp.setDaemon(true);
      warmUp.start();
    }
  }

  private KernelChoice() {}

  static Kernels current() {
    return current;
  }

  /** The vector kernels, if this JVM and processor can run them. */
  static Optional<Kernels> vector() {
    try {
      return Optional.of(new VectorKernels());
    } catch (LinkageError | UnsupportedOperationException unavailable) {
      return Optional.empty();
    }
  }

  /** Asks for a class, since a module added after start-up is not in the boot layer. */
  private static boolean hasVectorApi() {
    try {
      Class.forName(
          "jdk.incubator.vector.VectorSpecies", false, KernelChoice.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  private static void warmUp() {
    try {
      Thread.sleep(DELAY_MILLIS);
      Kernels vector = vector().orElse(null);
      List<Consumer<Kernels>> exercises = exercises();
      for (int round = 0; vector != null && round < MOST_ROUNDS; round++) {
        if (exercises.stream().filter(exercise -> isCold(vector, exercise)).count() == 0) {
          current = vector;
          return;
        }
        Thread.sleep(PAUSE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError full) {
      // The real work will meet it too, and say what to do.
    }
  }

  private static List<Consumer<Kernels>> exercises() {
    double[][] matrix = new double[5][5];
    double[][] x = new double[5][64];
    double[][] out = new double[5][64];
    Arrays.fill(x[0], 0.5);
    return List.of(
        atManyLengths((kernels, n) -> kernels.exp(1, x[0], out[0], n)),
        atManyLengths((kernels, n) -> kernels.log(x[0], out[0], n)),
        atManyLengths((kernels, n) -> out[0][0] = kernels.dot(x[0], x[1], n)),
        atManyLengths((kernels, n) -> kernels.multiply(matrix, x, out, n)));
  }

  /** Lengths that take every branch, or the first real call would discard the compiled code. */
  private static Consumer<Kernels> atManyLengths(ObjIntConsumer<Kernels> call) {
    int[] lengths = {0, 3, 8, 16, 27, 64};
    return kernels -> {
      for (int n : lengths) {
        call.accept(kernels, n);
      }
    };
  }

  private static boolean isCold(Kernels vector, Consumer<Kernels> exercise) {
    return fastest(vector, exercise) > 1.5 * fastest(ScalarKernels.INSTANCE, exercise);
  }

  private static long fastest(Kernels kernels, Consumer<Kernels> exercise) {
    long fastest = Long.MAX_VALUE;
    for (int call = 0; call < CALLS_A_ROUND; call++) {
      long start = System.nanoTime();
      exercise.accept(kernels);
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return fastest;
  }
}
