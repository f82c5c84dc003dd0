package org.limitset.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.Collection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's two streams. */
@Command
final class Terminal {

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  /** For results. */
  PrintWriter out() {
    return command.commandLine().getOut();
  }

  /** For progress and warnings. */
  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Whether the error stream is a terminal, as the launcher or else Java 17 tells. */
  boolean isWatched() {
    return Boolean.getBoolean("limitset.terminal")
        || System.getProperty("sun.stderr.encoding") != null;
  }

  void warn(Collection<String> warnings) {
    warnings.forEach(warning -> err().println("warning: " + warning));
    err().flush();
  }
}
