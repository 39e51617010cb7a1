package org.incknap.engine.ptas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;

/** Items of nearly equal profit, lightest first. The scheme only ever holds a prefix of them. */
final class ProfitClass {
  /** Only as many as fit the last period together. */
  final int[] items;

  /** The weight of the first c items. */
  final long[] prefixWeight;

  final long leastProfit;
  final long greatestProfit;

  private ProfitClass(ModularProblem problem, int[] richestFirst) {
    greatestProfit = problem.profit[richestFirst[0]];
    leastProfit = problem.profit[richestFirst[richestFirst.length - 1]];
    int[] lightestFirst = RadixOrder.sorted(richestFirst, item -> problem.weight[item]);
    long[] load = new long[lightestFirst.length + 1];
    long room = problem.capacity[problem.periods - 1];
    int count = 0;
    while (count < lightestFirst.length
        && load[count] + problem.weight[lightestFirst[count]] <= room) {
      load[count + 1] = load[count] + problem.weight[lightestFirst[count]];
      count++;
    }
    items = Arrays.copyOf(lightestFirst, count);
    prefixWeight = Arrays.copyOf(load, count + 1);
  }

  /** Classes by rising profit, in each of which profits differ by at most the factor 1 + 1/k. */
  static List<ProfitClass> partition(ModularProblem problem, long k) {
    int[] richestFirst =
        RadixOrder.sorted(IntStream.range(0, problem.size).toArray(), i -> -problem.profit[i]);
    List<ProfitClass> classes = new ArrayList<>();
    for (int end = problem.size, start; end > 0; end = start) {
      long base = problem.profit[richestFirst[end - 1]];
      start = end - 1;
      while (start > 0
          && Ratios.compareProducts(problem.profit[richestFirst[start - 1]], k, base, k + 1) <= 0) {
        start--;
      }
      classes.add(new ProfitClass(problem, Arrays.copyOfRange(richestFirst, start, end)));
    }
    return classes;
  }

  int size() {
    return items.length;
  }
}
