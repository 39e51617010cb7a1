package org.incknap.engine.conditions.prerequisites.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.bound.ClosureFlow;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;
import org.incknap.engine.search.RoundingError;

/**
 * The linear relaxation of a {@link Mine}, by the method of Bienstock and Zuckerberg (2010). A node
 * stands for "block b is inserted by period t". For any multipliers m &ge; 0 of the limits,
 *
 * <pre>
 * optimum &lt;= sum of m(r, t) most(r, t) + the maximum closure of the nodes' worth less their rent.
 * </pre>
 *
 * Each closure and incumbent refines a {@link NodePartition}, whose small program gives the next
 * multipliers and a fractional schedule to round. Memory is linear in pairs times periods.
 */
public final class BienstockZuckerberg implements Method {
  // Worths are scaled to sum to about 2^44, and rents are kept below 2^54. Each round changes the
  // balances by no more than twice that, so that they cannot overflow.
  private static final int WORTH_BITS = 44;
  private static final int RENT_BITS = 54;
  private static final int MOST_ROUNDS = 200;
  // It ends once it is this near the relaxation's optimum, in parts of the bound.
  private static final double TOLERANCE = 1e-4;

  private final WorkMeter meter;
  private final Mine mine;
  private final ClosureFlow flow;
  private final NodePartition partition;
  private final int[] nodes;
  // The scaled worth less rent that each node's balance stands for.
  private final long[] charged;
  private final double scale;
  private final double totalWorth;
  private double[][] multipliers = {};
  private long bound = NO_BOUND;
  private int rounds;

  private BienstockZuckerberg(Mine mine, WorkMeter meter) {
    this.mine = mine;
    this.meter = meter;
    flow = new ClosureFlow(mine.prerequisites, mine.dependants, mine.periods, meter);
    IntArrayList open = new IntArrayList();
    double total = 1;
    for (int t = 0; t < mine.periods; t++) {
      for (int block = 0; block < mine.size; block++) {
        if (mine.earliest[block] <= t) {
          open.add(flow.node(block, t));
          total += Math.abs((double) mine.worth(block, t));
        }
      }
    }
    nodes = open.toIntArray();
    totalWorth = total;
    scale = Math.scalb(1.0, WORTH_BITS - Math.getExponent(total));
    charged = new long[flow.balance.length];
    partition = new NodePartition(mine, meter);
    meter.spend((10L * mine.size + mine.pairs) * mine.periods);
  }

  /** The method ends at once if its flow does not fit the bytes. */
  public static Method method(ConditionsWorkspace workspace, long bytes) {
    Mine mine = new Mine(workspace);
    double needed = (8.0 * mine.pairs + 48.0 * mine.size) * (mine.periods + 2);
    boolean fits = needed <= Math.min((double) bytes, 4.0 * Integer.MAX_VALUE);
    return fits && !workspace.run.spend(0)
        ? new BienstockZuckerberg(mine, workspace.run)
        : () -> false;
  }

  @Override
  public boolean step() {
    partition.refine(mine.incumbent());
    NodePartition.Solution solution = partition.solve();
    if (meter.spend(0)) {
      return false;
    }
    mine.round(solution.expected());
    multipliers = solution.multipliers();
    double rent = chargeRent();
    int[] closure = maximumClosure();
    long surplus = 0;
    for (int node : nodes) {
      surplus += Math.max(0, flow.balance[node]);
    }
    double magnitude = 2 * totalWorth + mostRent() + rent;
    long steps = (long) mine.limits.length * (mine.periods + 2);
    bound = Math.min(bound, (long) RoundingError.above(rent + surplus / scale, magnitude, steps));
    return !meter.spend(2L * nodes.length)
        && bound - solution.value() > TOLERANCE * bound
        && ++rounds < MOST_ROUNDS
        && partition.refine(closure);
  }

  @Override
  public long bound() {
    return bound;
  }

  /** Its bound falls by leaps, and it ends after a few rounds. */
  @Override
  public boolean isStarting() {
    return true;
  }

  /** For each block, the first period whose node is in a maximum closure. */
  private int[] maximumClosure() {
    // Each period alone first, so that a slow one does not make all the others be searched again.
    int[] order = nodes.clone();
    for (int t = 0, from = 0, to = 0; t < mine.periods; t++, from = to) {
      while (to < nodes.length && nodes[to] < flow.node(0, t + 1)) {
        to++;
      }
      flow.split(order, from, meter.spend(0) ? from : to);
    }
    int end = flow.split(order, 0, order.length);
    int[] schedule = new int[mine.size];
    Arrays.fill(schedule, mine.periods);
    for (int k = 0; k < end; k++) {
      int place = order[k] - flow.node(0, 0);
      schedule[place % mine.size] = Math.min(schedule[place % mine.size], place / mine.size);
    }
    return schedule;
  }

  /** Brings the balances to the new multipliers, and returns the rent of all that is available. */
  private double chargeRent() {
    double shrink = Math.min(1, Math.scalb(1.0, RENT_BITS) / scale / (mostRent() + 1));
    double rent = 0;
    for (int r = 0; r < mine.limits.length; r++) {
      for (int t = 0; t < mine.periods; t++) {
        multipliers[r][t] *= shrink;
        rent += multipliers[r][t] * mine.limits[r].most()[t];
      }
    }
    double[] price = new double[mine.limits.length];
    for (int t = 0; t < mine.periods; t++) {
      for (int r = 0; r < price.length; r++) {
        // What is held in t takes from t's limit, and not from the next if that lapses.
        boolean relieves = mine.limits[r].lapses() && t + 1 < mine.periods;
        price[r] = multipliers[r][t] - (relieves ? multipliers[r][t + 1] : 0);
      }
      chargeLayer(t, price);
    }
    meter.spend((4L + price.length) * mine.size * mine.periods);
    return rent;
  }

  private void chargeLayer(int period, double[] price) {
    for (int block = 0; block < mine.size; block++) {
      double net = mine.earliest[block] <= period ? (double) mine.worth(block, period) : 0;
      for (int r = 0; r < price.length; r++) {
        net -= price[r] * mine.limits[r].amount()[block];
      }
      int node = flow.node(block, period);
      long scaled = (long) Math.ceil(net * scale);
      flow.balance[node] += scaled - charged[node];
      charged[node] = scaled;
    }
  }

  /** At least the sum of the magnitudes of all nodes' rents. */
  private double mostRent() {
    double most = 0;
    for (int r = 0; r < multipliers.length; r++) {
      most +=
          2 * Arrays.stream(multipliers[r]).sum() * Arrays.stream(mine.limits[r].amount()).sum();
    }
    return most;
  }
}
