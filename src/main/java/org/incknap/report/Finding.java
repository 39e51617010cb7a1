package org.incknap.report;

/**
 * A sentence or two computed from the rows of an experiment.
 *
 * @param busy whether the machine was busy during any of them
 */
record Finding(Topic topic, String experiment, boolean busy, String text) {
  String subject() {
    return busy ? experiment + " (busy)" : experiment;
  }

  /** In the order in which findings are shown: the questions of the paper come before the rest. */
  enum Topic {
    NEW_RECORDS("New records"),
    CALLS("Oracle calls: the paper's Algorithm 1 makes n, one per item"),
    REDUCTION("Reduction time: the paper gives O(n log n) + n oracle"),
    SCALING("Solver scaling"),
    THEOREM("Theorem 1: a solver's ratio carries over"),
    RECORDS("Against the records"),
    METHODS("The worth of methods"),
    SOLVERS("Solvers"),
    OTHER("Other measurements");

    final String heading;

    Topic(String heading) {
      this.heading = heading;
    }
  }
}
