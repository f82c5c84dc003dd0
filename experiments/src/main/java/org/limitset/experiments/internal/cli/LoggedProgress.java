package org.limitset.experiments.internal.cli;

import java.time.Duration;
import org.limitset.analysis.Progress;

/** Adds a line a minute for a long run that nobody watches, such as a cluster's job. */
final class LoggedProgress implements Progress {

  private static final long MINUTE = Duration.ofMinutes(1).toNanos();

  private final Progress bar;
  private final Terminal terminal;
  private String stage = "";
  private int total;
  private int done;
  private long began;
  private long logged;

  LoggedProgress(Progress bar, Terminal terminal) {
    this.bar = bar;
    this.terminal = terminal;
  }

  @Override
  public synchronized void begin(String name, int steps) {
    bar.begin(name, steps);
    stage = name;
    total = steps;
    done = 0;
    began = System.nanoTime();
    logged = began;
  }

  @Override
  public synchronized void step() {
    bar.step();
    done++;
    long now = System.nanoTime();
    if (!terminal.isWatched() && now - logged >= MINUTE) {
      logged = now;
      long minutesLeft = (long) Math.ceil((now - began) * (total - (double) done) / done / MINUTE);
      terminal.err().printf("%s: %s of %s, about %s min left%n", stage, done, total, minutesLeft);
      terminal.err().flush();
    }
  }

  @Override
  public void notice(String message) {
    bar.notice(message);
  }
}
