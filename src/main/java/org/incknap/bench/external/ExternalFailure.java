package org.incknap.bench.external;

import org.incknap.bench.store.Status;

/** A program gave no result. The status and the message are those of its row. */
public final class ExternalFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;

  ExternalFailure(Status status, String message) {
    super(message);
    this.status = status;
  }

  public Status status() {
    return status;
  }
}
