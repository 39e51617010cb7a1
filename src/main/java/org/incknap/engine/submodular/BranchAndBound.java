package org.incknap.engine.submodular;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.Branching.Cut;
import org.incknap.model.StopReason;

/**
 * Branches on "is this item held by that period", with the Lagrangian bound at each node. It dives
 * from the node of the highest bound, so the certified gap keeps falling; when half the memory is
 * used it finishes whole subtrees depth first instead.
 */
final class BranchAndBound {
  private static final int MOST_NODE_EPOCHS = 40;
  private static final int QUICK_ROOT_EPOCHS = 12;
  // A node is given up if this many more epochs like the last would not prune it.
  private static final int PATIENCE = 4;
  private static final double TINY_GAP = 1e-4;

  private final Relaxation state;
  private final Branching branching;
  private final PrimalDual primalDual;
  private final Problem problem;
  private final Windows windows;
  private final Improver improver;
  private final Oracle oracle;
  private final Run search;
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

  BranchAndBound(Relaxation state, long memory, Improver improver, Oracle oracle, Run search) {
    this.state = state;
    this.memory = memory;
    this.improver = improver;
    this.oracle = oracle;
    this.search = search;
    primalDual = new PrimalDual(state, search);
    branching = new Branching(state);
    problem = state.problem;
    windows = state.windows;
  }

  /** Runs until the plan is proved optimal or a limit is reached. */
  void run() {
    bound = search.bound();
    boolean promising = solveRoot();
    while (!search.shouldStop()) {
      if (promising) {
        promising = branch();
        continue;
      }
      Node node = subtree.isEmpty() ? open.poll() : subtree.pop();
      if (node == null) {
        search.offerBound(search.value());
        break;
      }
      improver.takeTurn();
      promising = resume(node);
    }
  }

  /** Iterates for as long as the gap shrinks noticeably. False if no better plan exists. */
  private boolean solveRoot() {
    double earlier = Double.MAX_VALUE;
    for (int epoch = 0; tighten() && !search.shouldStop(); epoch++) {
      search.offerBound(bound);
      estimate = Math.min(estimate, state.estimate());
      if (Integer.bitCount(epoch) == 1) {
        improver.follow(state);
        if (epoch > QUICK_ROOT_EPOCHS
            && earlier - estimate < 0.03 * (double) (bound - search.value())) {
          return true;
        }
        earlier = estimate;
      }
      improver.takeTurn();
      if (epoch < QUICK_ROOT_EPOCHS) {
        primalDual.epoch();
      } else {
        primalDual.averagedEpoch();
      }
    }
    return bound > search.value();
  }

  /** Applies the cut and solves the node. False if it holds no better plan. */
  private boolean enter(Cut cut, double parentEstimate) {
    nodes++;
    cut.apply(windows);
    boolean promising = windows.propagate() && solveNode();
    branching.learn(cut, parentEstimate - (promising ? estimate : (double) search.value()));
    return promising;
  }

  /** Iterates while pruning seems within reach. False if the node holds no better plan. */
  private boolean solveNode() {
    estimate = Double.MAX_VALUE;
    for (int epoch = 0; tighten(); epoch++) {
      double progress = estimate - state.estimate();
      estimate = Math.min(estimate, state.estimate());
      boolean stalled = PATIENCE * Math.abs(progress) < (double) (bound - search.value());
      if ((epoch > 2 && stalled) || epoch == MOST_NODE_EPOCHS || search.spend(0)) {
        improver.glanceAt(state);
        return !isTie();
      }
      primalDual.epoch();
    }
    return false;
  }

  /**
   * With large numbers, doubles cannot tell a tie from a small gain. So if the gap is tiny, this
   * asks in integers whether even all the items that are still allowed would beat the plan.
   */
  private boolean isTie() {
    if (estimate > (1 + TINY_GAP) * (double) search.value() + 1) {
      return false;
    }
    oracle.clear();
    long most = 0;
    for (int item : problem.order(windows.first)) {
      most += oracle.add(item) * problem.payout[windows.first[item]];
      if (most > search.value() || oracle.mustStop()) {
        return false;
      }
    }
    return true;
  }

  /** Evaluates the relaxation and narrows the windows. False if no better plan is within them. */
  private boolean tighten() {
    bound = Math.min(bound, state.evaluate());
    if (bound > search.value()) {
      state.narrow(search.value());
      bound = windows.propagate() ? bound : search.value();
    }
    return bound > search.value();
  }

  /** Stores one child and enters the other. False if that holds no better plan. */
  private boolean branch() {
    Cut cut = branching.choose();
    search.spend((long) windows.alive.length * problem.periods);
    if (cut == null) {
      search.offer(problem.plan(problem.order(windows.last)));
      return false;
    }
    Node other = new Node(new Snapshot(state), cut.opposite(), bound, estimate, nodes);
    bytes += other.snapshot().bytes();
    search.spend(other.snapshot().bytes() / 8);
    if (bytes > memory) {
      search.stop(StopReason.MEMORY_LIMIT);
    }
    if (bytes > memory / 2 || !subtree.isEmpty()) {
      subtree.push(other);
    } else {
      open.add(other);
    }
    return enter(cut, estimate);
  }

  private boolean resume(Node node) {
    long highest = Math.max(node.bound(), search.value());
    for (Node waiting : subtree) {
      highest = Math.max(highest, waiting.bound());
    }
    search.offerBound(open.isEmpty() ? highest : Math.max(highest, open.element().bound()));
    bytes -= node.snapshot().bytes();
    bound = node.bound();
    if (bound <= search.value()) {
      return false;
    }
    node.snapshot().restore(state);
    return enter(node.cut(), node.estimate());
  }

  private record Node(Snapshot snapshot, Cut cut, long bound, double estimate, long id) {}
}
