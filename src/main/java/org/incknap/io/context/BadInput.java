package org.incknap.io.context;

/** Input that cannot be used. The public API passes its message on as an InputException. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }
}
