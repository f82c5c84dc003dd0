package org.limitset.experiments.internal.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.limitset.gauge.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the user is told when a command cannot finish, and its exit code. */
final class Failures {

  private static final int DEEPEST_CAUSE = 10;

  private Failures() {}

  static int reportMisuse(ParameterException misuse, PrintWriter err) {
    CommandLine command = misuse.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
      return ExitCode.USAGE;
    }
    err.println("error: " + misuse.getMessage());
    UnmatchedArgumentException.printSuggestions(misuse, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  static int report(Throwable failure, PrintWriter err) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof InvalidInputException) {
        List<String> lines = String.valueOf(cause.getMessage()).lines().toList();
        err.println("error: " + String.join(System.lineSeparator() + "       ", lines));
        return ExitCode.USAGE;
      }
      if (cause instanceof OutOfMemoryError) {
        err.println(outOfMemory());
        return ExitCode.USAGE;
      }
      if (cause instanceof UncheckedIOException) {
        err.println("error: " + cause.getMessage());
        return ExitCode.SOFTWARE;
      }
      cause = cause.getCause();
    }
    err.println("error: limitset or a plug-in failed unexpectedly. Please report it with this:");
    failure.printStackTrace(err);
    return ExitCode.SOFTWARE;
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long suggestedGigabytes = 4 * megabytes / 1024 + 1;
    return ("error: this needs more than the %s MB of heap that Java was given. Allow more, as in"
            + " JAVA_OPTS=-Xmx%sg, or ask for less: fewer --threads, fewer sites (data.select), or"
            + " chi.against in place of all pairs.")
        .formatted(megabytes, suggestedGigabytes);
  }
}
