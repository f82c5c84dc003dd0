package org.limitset.experiments.internal.cli;

import org.limitset.gauge.InvalidInputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class ThreadOption {

  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: one a core). Results do not depend on it.")
  private int count = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);

  int count() {
    return checked(count);
  }

  static int checked(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new InvalidInputException(
          "--threads is " + count + ". Give a number from 1 to " + MOST_THREADS + ".");
    }
    return count;
  }
}
