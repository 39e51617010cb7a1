package org.incknap.engine.proof;

import org.incknap.engine.run.Run;

/** A share of a search's work for one attempt, so that no attempt can starve the rest. */
final class Ration {
  private final Run search;
  private final long until;

  Ration(Run search, long work) {
    this.search = search;
    until = search.work() + work;
  }

  /** Counts work, and says whether to give up. Once true, it stays true. */
  boolean spend(long units) {
    return search.spend(units) || search.work() > until;
  }

  long memoryBytes() {
    return search.memoryBytes();
  }
}
