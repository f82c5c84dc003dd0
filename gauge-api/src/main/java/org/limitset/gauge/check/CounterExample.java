package org.limitset.gauge.check;

/** Ends the test of a property with the numbers that contradict it. */
final class CounterExample extends RuntimeException {

  private static final long serialVersionUID = 1;

  CounterExample(String description) {
    super(description);
  }
}
