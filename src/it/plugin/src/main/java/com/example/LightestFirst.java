package com.example;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;

/** A solver: inserts the items by rising weight. */
public final class LightestFirst implements Solver {
  @Override
  public String name() {
    return "lightest-first";
  }

  @Override
  public String guarantee() {
    return "optimal if all profits are equal";
  }

  @Override
  public void solve(Instance instance, Search search) {
    int[] order =
        IntStream.range(0, instance.size())
            .boxed()
            .sorted(Comparator.comparingLong(instance::weight))
            .mapToInt(Integer::intValue)
            .toArray();
    search.offer(Plan.inOrder(instance, order));
  }
}
