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

  public boolean is(FaultKind other) {
    return kind == other;
  }

  /** Whether the remedy is to give a further option, and not to change the input. */
  public boolean asksForOption() {
    return remedy.contains(" with --");
  }

  /** The place and the cause, or those of the first of several bad cells. */
  public String firstCause() {
    return remedy
        .lines()
        .filter(line -> line.startsWith("    "))
        .findFirst()
        .orElse(place.position() + ": " + problem)
        .strip();
  }

  @Override
  public String getMessage() {
    return place + ": " + problem + "; " + remedy;
  }
}
