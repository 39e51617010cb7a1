package org.incknap.engine.conditions.prerequisites;

import java.util.Optional;
import java.util.Random;
import org.incknap.model.Conditions;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Resource;
import org.incknap.oracle.SmallFunctions;

/** Small seeded instances with prerequisites, and their optima by a DP over chains of sets. */
final class DrawnPrerequisites {
  private static final long NONE = Long.MIN_VALUE;

  private DrawnPrerequisites() {}

  /** With cycles, costs, earliest periods, required items, and numbers up to 10^15. */
  static Optional<Instance> alone(int seed) {
    Random random = SmallFunctions.random(seed);
    Instance plain = plain(random, 3 + random.nextInt(7));
    Conditions.Builder conditions = pairs(random, plain);
    if (random.nextInt(3) == 0) {
      conditions.require(random.nextInt(plain.size()));
    }
    try {
      return Optional.of(plain.toBuilder().conditions(conditions.build()).build());
    } catch (ImpossibleConditionsException e) {
      return Optional.empty();
    }
  }

  /** With resources that lapse or carry over, and sometimes earnings. */
  static Instance mine(int seed) {
    Random random = SmallFunctions.random(seed);
    Instance plain = plain(random, 3 + random.nextInt(5));
    Conditions.Builder conditions = pairs(random, plain);
    for (int r = random.nextInt(2); r >= 0; r--) {
      long range = random.nextBoolean() ? 6 : 1_000_000_000_000L;
      Resource.Builder resource =
          Resource.named("r" + r).limits(random.longs(plain.periods(), 0, 2 * range).toArray());
      for (int item = 0; item < plain.size(); item++) {
        resource.use(item, random.nextLong(range));
      }
      conditions.resource((random.nextInt(3) == 0 ? resource.carryOver() : resource).build());
    }
    for (int k = random.nextInt(4) == 0 ? 6 : 0; k > 0; k--) {
      conditions.earning(
          random.nextInt(plain.size()), random.nextInt(plain.periods()), random.nextInt(99) - 30);
    }
    return plain.toBuilder().conditions(conditions.build()).build();
  }

  static long optimum(Instance instance) {
    return best(instance, 0, 0, new Long[instance.periods()][1 << instance.size()]);
  }

  /** The most that periods from this one on add to a held set. */
  private static long best(Instance instance, int period, int held, Long[][] known) {
    if (period == instance.periods()) {
      boolean complete = true;
      for (int item = 0; item < instance.size(); item++) {
        complete &= has(held, item) || !instance.conditions().isRequired(item);
      }
      return complete ? 0 : NONE;
    }
    if (known[period][held] == null) {
      long best = NONE;
      for (int next = held; next < 1 << instance.size(); next = (next + 1) | held) {
        long rest =
            allows(instance, period, held, next) ? best(instance, period + 1, next, known) : NONE;
        for (int item = 0; item < instance.size() && rest != NONE; item++) {
          rest += has(next & ~held, item) ? instance.earning(item, period) : 0;
        }
        best = Math.max(best, rest);
      }
      known[period][held] = best;
    }
    return known[period][held];
  }

  private static boolean allows(Instance instance, int period, int before, int held) {
    long room = instance.capacity(period);
    for (int item = 0; item < instance.size(); item++) {
      if (has(held, item)) {
        room -= instance.weight(item);
        for (int needed : instance.conditions().prerequisites(item)) {
          if (!has(held, needed)) {
            return false;
          }
        }
        if (instance.conditions().earliest(item) > period) {
          return false;
        }
      }
    }
    for (Resource resource : instance.conditions().resources()) {
      long left = 0;
      for (int t = resource.carriesOver() ? 0 : period; t <= period; t++) {
        left += resource.limit(t);
      }
      for (Resource.Use use : resource.uses()) {
        left -= has(resource.carriesOver() ? held : held & ~before, use.item()) ? use.amount() : 0;
      }
      room = Math.min(room, left);
    }
    return room >= 0;
  }

  private static boolean has(int set, int item) {
    return (set >> item & 1) != 0;
  }

  private static Instance plain(Random random, int size) {
    long range = new long[] {5, 100, 1_000_000_000_000_000L}[random.nextInt(3)];
    long profits = random.nextBoolean() ? range : 20;
    int periods = 1 + random.nextInt(3);
    return Instance.builder()
        .weights(random.longs(size, -range / 3, range).map(w -> Math.max(0, w)).toArray())
        .profits(random.longs(size, -profits, profits).map(p -> p > 0 ? p : p / 4).toArray())
        .capacities(random.longs(periods, 0, size * range / 2).sorted().toArray())
        .deltas(random.longs(periods, 0, 5).toArray())
        .build();
  }

  private static Conditions.Builder pairs(Random random, Instance plain) {
    Conditions.Builder conditions = Conditions.builder().prerequisite(1, 0);
    boolean cyclic = random.nextInt(5) == 0;
    for (int k = random.nextInt(2 * plain.size()); k > 0; k--) {
      int item = random.nextInt(plain.size());
      conditions.prerequisite(item, random.nextInt(cyclic ? plain.size() : item + 1));
    }
    if (random.nextInt(3) == 0) {
      conditions.earliest(random.nextInt(plain.size()), random.nextInt(plain.periods()));
    }
    return conditions;
  }
}
