package org.incknap.engine.modular.heavy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.incknap.engine.problem.Awkward;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.testing.BruteForce;
import org.incknap.util.RadixOrder;
import org.junit.jupiter.api.Test;

/** Without the heuristics, which would find the optimum first and hide a bound that is too low. */
class HeaviestFirstDpTest {
  private static LighterItemsBound lighter(Awkward small, int depth, WorkMeter meter) {
    ModularProblem problem = small.problem();
    int[] order =
        RadixOrder.sorted(IntStream.range(0, problem.size).toArray(), k -> -problem.weight[k]);
    int longestList = new int[] {1, 3, 10, 10_000}[(int) (small.seed() / 2 % 4)];
    return new LighterItemsBound(problem, Arrays.copyOf(order, depth), longestList, meter);
  }

  private static int someDepth(Awkward small) {
    return 1 + (int) (small.seed() / 8 % small.problem().size);
  }

  @Test
  void noSetOfLighterItemsBeatsTheirBound() {
    Awkward.forEach(
        400,
        (small, meter) -> {
          ModularProblem problem = small.problem();
          LighterItemsBound lighter = lighter(small, someDepth(small), meter);
          for (int set = 0; set < 1 << problem.size; set++) {
            int[] items = BruteForce.members(set);
            long weight = Arrays.stream(items).mapToLong(k -> problem.weight[k]).sum();
            long profit = Arrays.stream(items).mapToLong(k -> problem.profit[k]).sum();
            int position = 0;
            while (position < lighter.heavy.length && (set >> lighter.heavy[position] & 1) == 0) {
              position++;
            }
            assertThat(lighter.best(position, weight)).as("%s", small).isGreaterThan(profit - 1);
          }
        });
  }

  @Test
  void findsAndProvesTheOptimum() {
    Awkward.forEach(
        3000,
        (small, meter) -> {
          LighterItemsBound lighter = lighter(small, small.problem().size, meter);
          HeaviestFirstDp dp =
              new HeaviestFirstDp(small.problem(), lighter, 1 << 20, small.target(), meter);
          assertThat(small.value(dp.run())).as("%s", small).isEqualTo(small.optimum());
          assertThat(dp.bound()).as("%s", small).isEqualTo(small.optimum());
        });
  }

  @Test
  void aNarrowOrShallowPassStillBoundsTheOptimum() {
    AtomicInteger missed = new AtomicInteger();
    Awkward.forEach(
        3000,
        (small, meter) -> {
          int depth = small.seed() % 5 < 2 ? someDepth(small) : small.problem().size;
          int width = 1 + (int) (small.seed() % 7 / 4);
          HeaviestFirstDp dp =
              new HeaviestFirstDp(
                  small.problem(), lighter(small, depth, meter), width, small.target(), meter);
          int[] found = dp.run();
          assertThat(dp.bound()).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
          if (depth == small.problem().size
              && (found == null || small.value(found) < small.optimum())) {
            missed.incrementAndGet();
          }
        });
    assertThat(missed).as("passes that the width kept from the optimum").hasValueGreaterThan(50);
  }
}
