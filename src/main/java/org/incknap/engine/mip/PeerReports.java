package org.incknap.engine.mip;

import java.util.stream.IntStream;
import org.incknap.engine.run.Run;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.incknap.model.StopReason;
import org.incknap.util.RadixOrder;

/**
 * Decides what to believe of a MIP solver. Its plans are made feasible and evaluated. Its bound is
 * proved only after a {@link BoundRounding}; as it stated it, it is a claim.
 */
final class PeerReports {
  // The loosest default tolerance of SCIP and HiGHS.
  private static final double OWN_TOLERANCE = 1e-6;

  private final String peer;
  private final Instance instance;
  private final BoundRounding rounding;
  private final Run run;
  private double ownBound = Double.POSITIVE_INFINITY;
  private long claimed = Long.MAX_VALUE;
  private boolean hasPlan;
  private boolean repaired;

  PeerReports(String peer, Instance instance, BoundRounding rounding, Run run) {
    this.peer = peer;
    this.instance = instance;
    this.rounding = rounding;
    this.run = run;
  }

  void plan(Plan stated) {
    hasPlan = true;
    repaired = overfills(stated);
    // Without conditions earlier is never worse, so every plan may go through the repair.
    Plan plan = repaired || !instance.hasConditions() ? withinCapacity(stated) : stated;
    // The repair cannot always fit the required items into the resources.
    if (!repaired || !overfills(plan)) {
      run.offer(plan);
    }
  }

  void bound(double stated) {
    ownBound = stated;
    long proven = rounding.toInteger(stated);
    // A lower one would say that there is no plan, for which a peer's word is not taken.
    if (run.hasPlan() || proven > run.value()) {
      run.offerBound(proven);
    }
  }

  void gaveUp(String status) {
    run.note(peer + " gave up with the status " + status + ".");
  }

  void ended(StopReason reason) {
    if (!run.hasPlan()) {
      return;
    } else if (!hasPlan) {
      run.note(peer + " ended without a plan" + standIn());
    }
    conclude(reason == StopReason.FINISHED && run.settings().limits().epsilon() == 0);
  }

  /** It may well hold a plan that it has not reported, so nothing is said of what it found. */
  void abandoned() {
    run.note(
        peer
            + " did not stop within a second, and was left to end in the background."
            + (hasPlan ? "" : " It had reported no plan by then" + standIn()));
    conclude(false);
  }

  /** Tells the reader of a claim that goes beyond what was proved. Call it last. */
  void noteClaim() {
    if (claimed >= run.bound()) {
      return;
    }
    if (rounding.equals(BoundRounding.DISTRUST)) {
      run.note(
          "The numbers are too large for " + peer + "'s tolerances, so its bound proves nothing.");
    }
    run.note(
        claimed == run.value()
            ? peer + " closed the gap within its own tolerance, which is no proof."
            : peer + "'s own bound, which is not proved, is " + shown(claimed) + ".");
  }

  private String standIn() {
    return run.plan().items().length == 0
        ? ", so the plan is empty."
        : ", so the plan is the one that the run began with.";
  }

  private void conclude(boolean saysOptimal) {
    if (repaired) {
      run.note(peer + "'s plan was over capacity within its tolerance; it was repaired.");
    }
    long stated = BoundRounding.AS_STATED.toInteger(ownBound);
    if (stated == Long.MAX_VALUE || !run.hasPlan()) {
      return;
    }
    double shortfall = ownBound - (double) run.value();
    double tolerance = OWN_TOLERANCE * Math.max(1, Math.abs(ownBound));
    if (shortfall < -tolerance) {
      run.note(peer + "'s own bound, " + shown(stated) + ", is wrong: the plan is worth more.");
      return;
    }
    claimed = saysOptimal && shortfall <= tolerance ? run.value() : Math.max(stated, run.value());
    run.claimBound(claimed);
  }

  private String shown(long value) {
    return instance.units().value(value).toPlainString();
  }

  private boolean overfills(Plan plan) {
    long[] added = new long[instance.periods()];
    for (int item : plan.items()) {
      added[plan.period(item)] += instance.weight(item);
    }
    long load = 0;
    for (int t = 0; t < added.length; t++) {
      load += added[t];
      if (load > instance.capacity(t)) {
        return true;
      }
    }
    for (Resource resource : instance.conditions().resources()) {
      long[] used = resource.used(plan, instance.periods());
      long[] available = resource.available(used);
      if (IntStream.range(0, used.length).anyMatch(t -> used[t] > available[t])) {
        return true;
      }
    }
    return false;
  }

  /** Inserts the items again, period by period, so that the poorest are put off or left out. */
  private Plan withinCapacity(Plan plan) {
    int[] richestFirst = RadixOrder.sorted(plan.items(), i -> -instance.earning(i, plan.period(i)));
    int[] order = RadixOrder.sorted(richestFirst, plan::period);
    if (!instance.hasConditions()) {
      return Plan.inOrder(instance, order);
    }
    try {
      // With earnings by period, bringing an item forward could lose more than the repair does.
      return Plan.inOrder(
          instance.with(more -> IntStream.of(order).forEach(i -> more.earliest(i, plan.period(i)))),
          order);
    } catch (ImpossibleConditionsException requiredItemsOverfill) {
      return Plan.inOrder(instance, order);
    }
  }
}
