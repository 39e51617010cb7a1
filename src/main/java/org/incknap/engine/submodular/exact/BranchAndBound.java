package org.incknap.engine.submodular.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.WarmStart;
import org.incknap.engine.tree.OpenNodes;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of a branch and bound (Land and Doig, 1960) on "is this item held by that
 * period". A node goes if its {@link LagrangianRelaxation} is at most the incumbent's value, so no
 * plan is worth more than the incumbent or the highest open node of any thread. Exponential at
 * worst; a node costs a few sweeps of the relaxation.
 */
public final class BranchAndBound {
  // These four were tuned on elections and on coverage with spread weights.
  private static final int LEAST_SWEEPS = 3;
  private static final int MOST_SWEEPS = 60;
  // A node is branched on once this many more sweeps like the last would not prune it.
  private static final double PATIENCE = 20;
  // A child is solved at once unless it lies this share of the gap below the highest node.
  private static final double DIVE = 0.1;
  private static final double TINY_GAP = 1e-4;
  private static final int NODES_SHARED = 64;

  private final LagrangianRelaxation lp;
  private final PseudoCostBranching branching;
  private final OpenNodes<Node> open;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final PlanSink plans;
  // The warm start that the relaxation is at, if it has not moved since.
  private @Nullable WarmStart loaded;
  // Of the present node: its proven bound, and the same before rounding.
  private long bound;
  private double estimate;

  /** It has no nodes yet. {@code memory} is for them. */
  public BranchAndBound(
      LagrangianRelaxation lp, long memory, MeteredOracle oracle, WorkMeter meter, PlanSink plans) {
    this.lp = lp;
    this.oracle = oracle;
    this.meter = meter;
    this.plans = plans;
    branching = new PseudoCostBranching(lp);
    open = new OpenNodes<>(memory);
  }

  /** Branches on the relaxation as it stands, for which that bound has been proved. */
  public void branchOnRoot(long rootBound) {
    bound = rootBound;
    estimate = lp.estimate();
    branch();
  }

  /** Solves one node, and prunes it or branches. False if there is none. */
  public boolean step() {
    Node node = open.take();
    if (node == null) {
      return false;
    }
    bound = node.bound();
    if (bound > plans.value()) {
      if (node.start() != loaded) {
        node.start().restore(lp);
      }
      loaded = null;

      node.decision().apply(lp.windows);
      boolean promising = lp.restrict() && solve() && !isTie();
      branching.learn(
          node.decision(), node.estimate() - (promising ? estimate : (double) plans.value()));
      if (promising) {
        branch();
      }
    }
    return true;
  }

  /** No plan in this thread's part is worth more than this, unless it is the incumbent. */
  public long bound() {
    return open.bound(0);
  }

  public boolean isOutOfMemory() {
    return open.isFull();
  }

  /** Whether the relaxation is that of a node that was just branched on. */
  public boolean isAtOpenNode() {
    return loaded != null;
  }

  /** Deals the highest nodes of all parts out anew, so that each thread has some of them. */
  public static void share(List<BranchAndBound> parts) {
    List<Node> highest = new ArrayList<>();
    for (BranchAndBound part : parts) {
      Stream.generate(part.open::spare)
          .limit(NODES_SHARED)
          .filter(Objects::nonNull)
          .forEach(highest::add);
    }
    highest.sort(OpenNodes.HIGHEST_FIRST);
    for (int k = 0; k < highest.size(); k++) {
      parts.get(parts.size() - 1 - k % parts.size()).open.adopt(highest.get(k));
    }
  }

  /** Sweeps while that pays. False if the node holds no better plan. */
  private boolean solve() {
    estimate = Double.MAX_VALUE;
    double progress = 0;
    for (int sweep = 1; ; sweep++) {

      bound = Math.min(bound, lp.sweep(plans.value()));
      if (bound <= plans.value()) {
        return false;
      }
      double gain = sweep == 1 ? 0 : Math.abs(estimate - lp.estimate());
      progress = sweep == 2 ? gain : (progress + 2 * gain) / 3;
      estimate = Math.min(estimate, lp.estimate());
      boolean stalled =
          sweep >= LEAST_SWEEPS && PATIENCE * progress < lp.gap(estimate, plans.value());
      boolean done = stalled || sweep == MOST_SWEEPS || meter.spend(0);
      if ((done || sweep % 8 == 0) && lp.fixByReducedCost(plans.value())) {
        if (!(done ? lp.windows.propagate() : lp.restrict())) {
          return false;
        }
      }
      if (done) {

        return true;
      }
    }
  }

  /**
   * With large numbers, doubles cannot tell a tie from a small gain. So if the gap is tiny, this
   * checks in integers that sum over t of delta(t) f(all items allowed by t) &le; the incumbent.
   */
  private boolean isTie() {
    if (estimate > (1 + TINY_GAP) * (double) plans.value() + 1) {
      return false;
    }
    oracle.clear();
    long most = 0;
    for (int item : lp.problem.order(lp.windows.first)) {
      most += oracle.add(item) * lp.problem.payout[lp.windows.first[item]];
      if (most > plans.value() || oracle.mustStop()) {
        return false;
      }
    }
    return true;
  }

  private void branch() {
    List<BranchDecision> sides = branching.choose();
    meter.spend(2L * lp.windows.alive.length * lp.problem.periods);
    if (sides.isEmpty()) {
      plans.offer(lp.problem.plan(lp.problem.order(lp.windows.last)));
      return;
    }
    WarmStart start = new WarmStart(lp);
    loaded = start;
    long highest = open.bound(0);
    boolean dive = (double) (highest - bound) <= DIVE * (double) (highest - plans.value());
    // The siblings leave at about the same time, so one counts the memory of both.
    open.add(new Node(start, sides.get(1), bound, estimate, start.bytes() + 200));
    Node preferred = new Node(start, sides.get(0), bound, estimate, 0);
    if (dive) {
      open.addNext(preferred);
    } else {
      open.add(preferred);
    }
  }

  /** A decision, with its parent's warm start, bound, and bound before rounding. */
  private record Node(
      WarmStart start, BranchDecision decision, long bound, double estimate, long bytes)
      implements OpenNodes.Node {}
}
