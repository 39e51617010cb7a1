package org.incknap.io.context;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The public API passes its message on as an InputException. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient SourceLocation place;
  final @Nullable FaultKind kind;
  final String problem;
  final String remedy;

  BadInput(SourceLocation place, @Nullable FaultKind kind, String problem, String remedy) {
    // No stack trace: a sheet may hold a million of these.
    super(null, null, false, false);
    this.place = place;
    this.kind = kind;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** The same, with more said after the remedy. */
  public BadInput adding(String advice) {
    return new BadInput(place, kind, problem, remedy + advice);
  }

  @Override
  public String getMessage() {
    return place + ": " + problem + "; " + remedy;
  }
}
