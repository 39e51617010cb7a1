package org.incknap.model;

/**
 * The run ended before any plan was found that fits the required items into the resources. One may
 * exist all the same.
 */
public final class NoPlanFoundException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final StopReason stopReason;

  /** For a run that ended for this reason. */
  public NoPlanFoundException(StopReason stopReason) {
    super(
        "no plan was found that fits the required items into the resources before the run ended ("
            + stopReason.label()
            + "); one may exist, so allow more or give a plan to start from");
    this.stopReason = stopReason;
  }

  /** Why the run ended. */
  public StopReason stopReason() {
    return stopReason;
  }
}
