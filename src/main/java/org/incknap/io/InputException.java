package org.incknap.io;

import org.incknap.io.context.BadInput;

/**
 * A file cannot be used as it is. The message names the file, the line and column where they are
 * known, the cause and a remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is shown to the user as it is. */
  public InputException(String message) {
    super(message);
  }

  InputException(BadInput fault) {
    super(fault.getMessage());
  }
}
