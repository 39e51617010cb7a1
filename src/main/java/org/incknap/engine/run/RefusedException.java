package org.incknap.engine.run;

/** A solver does not take this instance, or cannot run on this machine. Nothing was solved. */
public final class RefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public RefusedException(String solver, String why) {
    super("the solver " + solver + " " + why);
  }
}
