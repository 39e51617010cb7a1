package org.incknap.engine.modular;

/** Decides whether the next step goes to plans or to the proof, by the work each has had. */
final class WorkShares {
  // The proof's share. Tuned on the generated families with weights up to 1,000.
  private static final double PROOF_FIRST = 0.85;
  private static final double PROOF_FAVOURED = 0.55;
  private static final double USUAL = 0.25;
  private static final double PLANS_FAVOURED = 0.1;

  private final boolean proofFirst;
  private double plansAhead;
  private long spent;
  private long lastBetterPlan;
  private long lastBetterBound;

  WorkShares(boolean proofFirst) {
    this.proofFirst = proofFirst;
  }

  boolean isProofNext() {
    return plansAhead > 0;
  }

  /** Books the step that {@link #isProofNext} asked for. */
  void book(long work, boolean betterPlan, boolean betterBound, boolean proofIsStarting) {
    double share = proofShare(proofIsStarting);
    plansAhead += work * (isProofNext() ? share - 1 : share);
    spent += work;
    lastBetterPlan = betterPlan ? spent : lastBetterPlan;
    lastBetterBound = betterBound ? spent : lastBetterBound;
  }

  private double proofShare(boolean proofIsStarting) {
    if (proofFirst) {
      return PROOF_FIRST;
    }
    // A plan that has stood for most of the run is likely to be optimal.
    if (proofIsStarting || lastBetterPlan < spent / 5) {
      return PROOF_FAVOURED;
    }
    return lastBetterBound < lastBetterPlan ? PLANS_FAVOURED : USUAL;
  }
}
