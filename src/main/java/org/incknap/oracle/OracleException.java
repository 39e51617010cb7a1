package org.incknap.oracle;

/** A user's set function threw, or gave an answer that contradicts what was declared of it. */
public final class OracleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The function contradicted its declaration. */
  public OracleException(String message) {
    super(message);
  }

  /** The function threw {@code cause}. */
  public OracleException(String message, Throwable cause) {
    super(message, cause);
  }
}
