package org.incknap.engine.conditions.prerequisites;

import org.incknap.engine.conditions.problem.ConditionedProblem;

/**
 * A union of chosen {@link Cones}, which knows what flipping any one cone would change. Only an
 * item that enters or leaves the union costs a pass over the cones that it is in.
 */
final class ConeUnion {
  final boolean[] chosen;

  /** For each cone, the weight and profit of its items outside the union. */
  final double[] missingWeight;

  final double[] missingProfit;

  /** For each chosen cone, the weight and profit of the items that no other chosen cone has. */
  final double[] ownWeight;

  final double[] ownProfit;

  long weight;
  long profit;

  private final Cones cones;
  private final long[] itemWeight;
  private final long[] itemProfit;
  private final int[] users;
  // The exclusive or of an item's chosen cones, which names the cone while there is just one.
  private final int[] owner;

  /** Starts empty. */
  ConeUnion(ConditionedProblem problem, Cones cones) {
    this.cones = cones;
    chosen = new boolean[cones.count()];
    missingWeight = new double[cones.count()];
    missingProfit = new double[cones.count()];
    ownWeight = new double[cones.count()];
    ownProfit = new double[cones.count()];
    itemWeight = problem.weight;
    itemProfit = new long[problem.size];
    users = new int[problem.size];
    owner = new int[problem.size];
    for (int item = 0; item < problem.size; item++) {
      itemProfit[item] = problem.instance.profit(item);
      changeMissing(item, 1);
    }
  }

  /** Adds the cone or removes it, and returns the work. */
  int flip(int cone) {
    chosen[cone] = !chosen[cone];
    int sign = chosen[cone] ? 1 : -1;
    int work = 0;
    for (int item : cones.members()[cone]) {
      int others = chosen[cone] ? users[item] : users[item] - 1;
      int other = chosen[cone] ? owner[item] : owner[item] ^ cone;
      users[item] += sign;
      owner[item] ^= cone;
      if (others == 0) {
        weight += sign * itemWeight[item];
        profit += sign * itemProfit[item];
        changeOwn(cone, item, sign);
        work += changeMissing(item, -sign);
      } else if (others == 1) {
        changeOwn(other, item, -sign);
      }
    }
    return work / 3 + cones.members()[cone].length + 8;
  }

  /** Marks the items of the union. */
  boolean[] items() {
    boolean[] held = new boolean[users.length];
    for (int item = 0; item < held.length; item++) {
      held[item] = users[item] > 0;
    }
    return held;
  }

  private void changeOwn(int cone, int item, int sign) {
    ownWeight[cone] += (double) (sign * itemWeight[item]);
    ownProfit[cone] += (double) (sign * itemProfit[item]);
  }

  private int changeMissing(int item, int sign) {
    int[] containing = cones.containing()[item];
    return addTo(missingWeight, containing, sign * itemWeight[item])
        + addTo(missingProfit, containing, sign * itemProfit[item]);
  }

  private static int addTo(double[] sums, int[] places, long amount) {
    if (amount == 0) {
      return 0;
    }
    double change = (double) amount;
    for (int place : places) {
      sums[place] += change;
    }
    return places.length;
  }
}
