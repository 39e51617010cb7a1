package org.incknap.solve;

import org.incknap.engine.run.Run;

/** Lets the engine's tests reach the run behind a search. */
public final class Searches {
  private Searches() {}

  public static Run run(Search search) {
    return search.referee();
  }
}
