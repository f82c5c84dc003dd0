package org.limitset.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command, run in this JVM. */
public record Cli(int exit, String out, String err) {

  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exit = Limitset.execute(words, new PrintWriter(out), new PrintWriter(err));
    return new Cli(exit, out.toString(), err.toString());
  }

  public Cli succeeds() {
    assertThat(exit).as(err).isZero();
    return this;
  }

  /** Asserts exit 2, with these words and no stack trace. */
  public Cli isRefused(String... words) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(err).contains("error: ").contains(words).doesNotContain("\tat ");
    return this;
  }
}
