package org.limitset.analysis;

/** Hears how an analysis is getting on. Calls may come from any of its threads. */
public interface Progress {

  /** Hears nothing. */
  Progress NONE = new Progress() {};

  /** A stage of so many steps begins. */
  default void begin(String stage, int steps) {}

  /** One step of the current stage has ended. */
  default void step() {}

  /** Something to tell the user now, such as that the next fit will take long. */
  default void notice(String message) {}
}
