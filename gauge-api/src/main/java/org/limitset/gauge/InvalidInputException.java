package org.limitset.gauge;

/** The user's data or settings are at fault. The message names the place and the remedy. */
public class InvalidInputException extends IllegalArgumentException {

  private static final long serialVersionUID = 1;

  /** A fault described in full sentences, fit to show without a stack trace. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** A fault that another exception revealed. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
