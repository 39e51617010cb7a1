package org.incknap.report;

/**
 * A sentence or two computed from the rows.
 *
 * @param subject the experiment, or what was pooled over several
 */
record Finding(Topic topic, String subject, String text) {
  /** In the order in which findings are shown, and so get a place on the first screen. */
  enum Topic {
    RECORDS,
    MIP,
    PROOFS,
    REDUCTION,
    THREADS,
    SCALING,
    SOLVERS,
    MIP_BY_EXPERIMENT,
    CALLS,
    READING,
    OTHER_SOLVERS
  }
}
