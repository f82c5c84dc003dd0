package org.limitset.gauge;

/**
 * Parameter values within their bounds that still define no model, as when a correlation matrix is
 * not positive definite. A fit takes this as a rejected step and tries a shorter one.
 */
public final class InfeasibleParametersException extends RuntimeException {

  private static final long serialVersionUID = 1;

  /** Says why these values define no model. */
  public InfeasibleParametersException(String reason) {
    super(reason);
  }
}
