package org.incknap.engine.submodular;

/** One way to lower the bound. A {@link ProofPortfolio} lets several take turns. */
interface Prover {
  /**
   * Works for a little while, on the worker's thread. False if it has nothing for that worker now.
   * Workers call this at the same time, so each may change only what is its own.
   */
  boolean step(SearchWorker worker);

  /** By this method alone, no plan is worth more than this or the incumbent. Between rounds. */
  long bound();

  /** Whether it can achieve no more, for instance within its memory. Between rounds. */
  boolean isExhausted();

  /** About the work of the next step, if that cannot be short. Between rounds. */
  default long nextWork() {
    return 0;
  }

  /** Lets the workers' parts meet. Between rounds. */
  default void reconcile() {}
}
