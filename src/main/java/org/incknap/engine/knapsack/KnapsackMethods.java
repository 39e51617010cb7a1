package org.incknap.engine.knapsack;

import static org.incknap.engine.search.MethodRow.bounds;
import static org.incknap.engine.search.MethodRow.first;

import java.util.List;
import org.incknap.engine.search.MethodTable;

/**
 * The methods for one period. None keeps tables while another runs, apart from the short list of a
 * paused expanding core, so each may use all the memory.
 */
public final class KnapsackMethods {
  public static final MethodTable<Knapsack> TABLE =
      new MethodTable<>(
          "one period",
          List.of(
              first("greedy", "adds whatever fits, densest first", k -> k.sorted.packGreedily()),
              first(
                  "lp-bound",
                  "fills each period with fractions of items, densest first",
                  k -> k.offerBound(k.sorted.bound())),
              bounds(
                  "expanding-core",
                  "a DP that flips items outward from the break item",
                  (k, bytes) -> new CorePasses(k.sorted, k.meter())),
              bounds(
                  "cardinality-bound",
                  "bounds packings of fewer and of more items than the LP's apart",
                  (k, bytes) -> new CardinalityStep(k.sorted, k.meter())),
              bounds(
                  "core-filling",
                  "leaves the room that some items around the break are likeliest to fill exactly",
                  (k, bytes) -> new FillingSteps(k.sorted, k.meter())),
              bounds(
                  "envelopes",
                  "concave hulls of the heavy items' packings bound a DP over the light ones",
                  (k, bytes) -> new EnvelopePasses(k.sorted, k.meter())),
              bounds(
                      "meet-in-the-middle",
                      "lists the packings of two halves of the free items, and joins them",
                      (Knapsack k, long bytes) -> new MiddleStep(k.sorted, k.meter()))
                  .withWork(8)));

  private KnapsackMethods() {}
}
