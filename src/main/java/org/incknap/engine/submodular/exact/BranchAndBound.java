package org.incknap.engine.submodular.exact;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.bound.InsertionWindows;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.PrimalDual;
import org.incknap.engine.submodular.bound.WarmStart;
import org.incknap.engine.submodular.heuristic.HeuristicPortfolio;
import org.incknap.engine.submodular.shared.MeteredOracle;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.model.StopReason;

/**
 * Branches on "is this item held by that period", and drops a node if its {@link
 * LagrangianRelaxation} is at most the incumbent's value. It dives from the node of the highest
 * bound, which bounds all plans, so the certified gap keeps falling. When half the memory is used
 * it finishes whole subtrees depth first instead. Exponential at worst; a node costs a few dozen
 * steps of {@link PrimalDual}.
 */
public final class BranchAndBound {
  private static final int MOST_NODE_EPOCHS = 40;
  private static final int QUICK_ROOT_EPOCHS = 12;
  // A node is given up if this many more epochs like the last would not prune it.
  private static final int PATIENCE = 4;
  private static final double TINY_GAP = 1e-4;

  private final LagrangianRelaxation lp;
  private final PseudoCosts pseudoCosts;
  private final PrimalDual primalDual;
  private final SubmodularProblem problem;
  private final InsertionWindows windows;
  private final HeuristicPortfolio heuristics;
  private final MeteredOracle oracle;
  private final Run run;
  private final long memory;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingLong((Node node) -> -node.bound())
              .thenComparingDouble(node -> -node.estimate())
              .thenComparingLong(Node::id));
  private final Deque<Node> subtree = new ArrayDeque<>();
  private long bytes;
  private long nodes;
  // Of the present node: its proven bound, and the same before rounding.
  private long bound;
  private double estimate = Double.MAX_VALUE;

  public BranchAndBound(
      LagrangianRelaxation lp,
      long memory,
      HeuristicPortfolio heuristics,
      MeteredOracle oracle,
      Run run) {
    this.lp = lp;
    this.memory = memory;
    this.heuristics = heuristics;
    this.oracle = oracle;
    this.run = run;
    primalDual = new PrimalDual(lp, run);
    pseudoCosts = new PseudoCosts(lp);
    problem = lp.problem;
    windows = lp.windows;
  }

  /** Runs until the plan is proved optimal or a limit is reached. */
  public void run() {
    bound = run.bound();
    boolean promising = solveRoot();
    while (!run.shouldStop()) {
      if (promising) {
        promising = branch();
        continue;
      }
      Node node = subtree.isEmpty() ? open.poll() : subtree.pop();
      if (node == null) {
        run.offerBound(run.value());
        break;
      }
      heuristics.takeTurn();
      promising = resume(node);
    }
  }

  /** Iterates for as long as the gap shrinks noticeably. False if no better plan exists. */
  private boolean solveRoot() {
    double earlier = Double.MAX_VALUE;
    for (int epoch = 0; tighten() && !run.shouldStop(); epoch++) {
      run.offerBound(bound);
      estimate = Math.min(estimate, lp.estimate());
      if (Integer.bitCount(epoch) == 1) {
        heuristics.follow(lp);
        if (epoch > QUICK_ROOT_EPOCHS
            && earlier - estimate < 0.03 * (double) (bound - run.value())) {
          return true;
        }
        earlier = estimate;
      }
      heuristics.takeTurn();
      primalDual.epoch(run.value(), epoch >= QUICK_ROOT_EPOCHS);
    }
    return bound > run.value();
  }

  /** Applies the decision and solves the node. False if it holds no better plan. */
  private boolean enter(BranchDecision decision, double parentEstimate) {
    nodes++;
    decision.apply(windows);
    boolean promising = windows.propagate() && solveNode();
    pseudoCosts.learn(decision, parentEstimate - (promising ? estimate : (double) run.value()));
    return promising;
  }

  /** Iterates while pruning seems within reach. False if the node holds no better plan. */
  private boolean solveNode() {
    estimate = Double.MAX_VALUE;
    for (int epoch = 0; tighten(); epoch++) {
      double progress = estimate - lp.estimate();
      estimate = Math.min(estimate, lp.estimate());
      boolean stalled = PATIENCE * Math.abs(progress) < (double) (bound - run.value());
      if ((epoch > 2 && stalled) || epoch == MOST_NODE_EPOCHS || run.spend(0)) {
        heuristics.roundIfDue(lp);
        return !isTie();
      }
      primalDual.epoch(run.value(), false);
    }
    return false;
  }

  /**
   * With large numbers, doubles cannot tell a tie from a small gain. So if the gap is tiny, this
   * checks in integers that sum over t of delta(t) f(all items allowed by t) &le; the incumbent.
   */
  private boolean isTie() {
    if (estimate > (1 + TINY_GAP) * (double) run.value() + 1) {
      return false;
    }
    oracle.clear();
    long most = 0;
    for (int item : problem.order(windows.first)) {
      most += oracle.add(item) * problem.payout[windows.first[item]];
      if (most > run.value() || oracle.mustStop()) {
        return false;
      }
    }
    return true;
  }

  /** Evaluates the relaxation and narrows the windows. False if no better plan is within them. */
  private boolean tighten() {
    bound = Math.min(bound, lp.evaluate());
    if (bound > run.value()) {
      lp.fixByReducedCost(run.value());
      bound = windows.propagate() ? bound : run.value();
    }
    return bound > run.value();
  }

  /** Stores one child and enters the other. False if that holds no better plan. */
  private boolean branch() {
    BranchDecision decision = pseudoCosts.choose();
    run.spend((long) windows.alive.length * problem.periods);
    if (decision == null) {
      run.offer(problem.plan(problem.order(windows.last)));
      return false;
    }
    Node other = new Node(new WarmStart(lp), decision.opposite(), bound, estimate, nodes);
    bytes += other.snapshot().bytes();
    run.spend(other.snapshot().bytes() / 8);
    if (bytes > memory) {
      run.stop(StopReason.MEMORY_LIMIT);
    }
    if (bytes > memory / 2 || !subtree.isEmpty()) {
      subtree.push(other);
    } else {
      open.add(other);
    }
    return enter(decision, estimate);
  }

  private boolean resume(Node node) {
    long highest = Math.max(node.bound(), run.value());
    for (Node waiting : subtree) {
      highest = Math.max(highest, waiting.bound());
    }
    run.offerBound(open.isEmpty() ? highest : Math.max(highest, open.element().bound()));
    bytes -= node.snapshot().bytes();
    bound = node.bound();
    if (bound <= run.value()) {
      return false;
    }
    node.snapshot().restore(lp);
    return enter(node.decision(), node.estimate());
  }

  private record Node(
      WarmStart snapshot, BranchDecision decision, long bound, double estimate, long id) {}
}
