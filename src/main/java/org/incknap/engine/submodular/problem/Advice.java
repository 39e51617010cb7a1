package org.incknap.engine.submodular.problem;

/**
 * What a relaxation or a greedy plan suggests to local search.
 *
 * @param candidates the items most worth trying, best first
 * @param duals what a unit of capacity is worth in each period, delta included
 */
@SuppressWarnings("ArrayRecordComponent")
public record Advice(int[] candidates, double[] duals) {
  /** By period: that share of the duals from then on, which is 0 for never. */
  public double[] costOfWeight(double share) {
    double[] cost = new double[duals.length + 1];
    for (int t = duals.length - 1; t >= 0; t--) {
      cost[t] = cost[t + 1] + share * duals[t];
    }
    return cost;
  }
}
