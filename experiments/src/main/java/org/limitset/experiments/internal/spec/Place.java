package org.limitset.experiments.internal.spec;

import java.util.Optional;
import java.util.function.Supplier;
import org.limitset.gauge.InvalidInputException;

/** A key or list item of a spec, at which a fault can be reported. Items count from 1. */
public final class Place {

  private final Faults faults;
  private final String path;
  private final int line;

  Place(Faults faults, String path, int line) {
    this.faults = faults;
    this.path = path;
    this.line = line;
  }

  /** A key of this mapping. One that the spec leaves out takes the mapping's line. */
  public Place key(String name) {
    return below(path.isEmpty() ? name : path + "." + name);
  }

  /** The item of this list at an index from 0. */
  public Place item(int index) {
    return below(path + "[" + (index + 1) + "]");
  }

  /** Whether the spec gives a value here, rather than leave it to the default. */
  public boolean isWritten() {
    return faults.isWritten(path);
  }

  /** Reports a fault here. */
  public void fault(String message) {
    faults.add(line, path, message);
  }

  /** Reports a broken rule, unless a fault already found here may be its cause. */
  public void require(boolean rule, String message) {
    if (!rule && !faults.anyWithin(path)) {
      fault(message);
    }
  }

  /** The result of {@code step}, or nothing if it refuses its input, which is reported here. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InvalidInputException e) {
      fault(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  void faultOnLine(int written, String message) {
    faults.add(written, path, message);
  }

  /** Notes that this place is written on the given line. */
  Place onLine(int written) {
    faults.locate(path, written);
    return new Place(faults, path, written);
  }

  private Place below(String child) {
    return new Place(faults, child, faults.lineOf(child, line));
  }
}
