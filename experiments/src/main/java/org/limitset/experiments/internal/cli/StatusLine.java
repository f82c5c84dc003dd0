package org.limitset.experiments.internal.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBarConsumer;

/**
 * One line that is redrawn in place and wiped at the end. Its fixed width needs no terminal
 * library.
 */
final class StatusLine implements ProgressBarConsumer {

  private static final int WIDTH = 79;

  private final PrintWriter terminal;
  private boolean closed;

  StatusLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  @Override
  public int getMaxRenderedLength() {
    return WIDTH;
  }

  @Override
  public synchronized void accept(String text) {
    if (!closed) {
      terminal.print('\r' + text + '\r');
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    accept(" ".repeat(WIDTH));
    closed = true;
  }
}
