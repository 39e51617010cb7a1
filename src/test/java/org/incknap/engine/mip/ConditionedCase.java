package org.incknap.engine.mip;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.model.Conditions;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.SmallFunctions;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.testing.BruteForce;
import org.incknap.testing.SmallInstances;

/** A small instance with any mix of conditions, and its optimum by trying every plan. */
public record ConditionedCase(Instance instance, long optimum) {
  /** Half are modular; the rest have any other function that the MIP model states. */
  public static ConditionedCase of(long seed) {
    Random random = SmallFunctions.random(seed);
    while (true) {
      try {
        Instance plain = plain(random, seed % 2 == 0);
        if (FunctionKind.of(plain.function()).hasMipModel() && plain.trivialBound() < 100_000) {
          Instance instance = plain.with(more -> addConditions(more, plain, random));
          return new ConditionedCase(instance, best(instance, new int[instance.size()], 0));
        }
      } catch (ImpossibleConditionsException e) {
        // Draw another.
      }
    }
  }

  private static Instance plain(Random random, boolean modular) {
    int n = 3 + random.nextInt(5);
    Instance.Builder builder =
        SmallInstances.withPeriods(random, random.longs(n, 0, 12).toArray(), 3);
    SmallFunctions.Kind[] kinds = SmallFunctions.Kind.values();
    return (modular
            ? builder.profits(random.longs(n, -12L * random.nextInt(2), 20).toArray())
            : builder.function(
                SmallFunctions.mixed(kinds[random.nextInt(kinds.length)], random, n)))
        .build();
  }

  private static void addConditions(Conditions.Builder more, Instance plain, Random random) {
    int n = plain.size();
    for (int count = random.nextInt(9); count > 0; count--) {
      int item = random.nextInt(n);
      int period = random.nextInt(plain.periods());
      switch (random.nextInt(plain.isModular() ? 10 : 7)) {
        case 0 -> more.require(item);
        case 1 -> more.exclude(item);
        case 2 -> more.earliest(item, period);
        case 3 -> more.latest(item, period);
        case 4 ->
            more.choice(
                "c" + period % 2, IntStream.range(0, n).filter(i -> i % 3 == period % 2).toArray());
        case 5, 6 -> more.prerequisite(item, random.nextInt(n));
        default -> more.earning(item, period, random.nextInt(150) - 60);
      }
    }
  }

  /** By the definition. The period T stands for never. */
  private static long best(Instance instance, int[] periods, int next) {
    if (next == periods.length) {
      return meetsConditions(instance, periods) ? value(instance, periods) : Long.MIN_VALUE;
    }
    long best = Long.MIN_VALUE;
    for (periods[next] = 0; periods[next] <= instance.periods(); periods[next]++) {
      best = Math.max(best, best(instance, periods, next + 1));
    }
    return best;
  }

  private static boolean meetsConditions(Instance instance, int[] periods) {
    Conditions rules = instance.conditions();
    int[] chosen = new int[rules.choices().size()];
    for (int item = 0; item < periods.length; item++) {
      int period = periods[item];
      boolean broken =
          period == instance.periods()
              ? rules.isRequired(item)
              : rules.isExcluded(item)
                  || period < rules.earliest(item)
                  || period > rules.latest(item)
                  || (rules.choice(item) >= 0 && ++chosen[rules.choice(item)] > 1)
                  || Arrays.stream(rules.prerequisites(item)).anyMatch(j -> periods[j] > period);
      if (broken) {
        return false;
      }
    }
    return true;
  }

  private static long value(Instance instance, int[] periods) {
    SetFunction function = instance.function();
    long value = 0;
    long load = 0;
    int unstated = 0;
    for (int t = 0; t < instance.periods(); t++) {
      for (int item = 0; item < periods.length; item++) {
        if (periods[item] == t) {
          load += instance.weight(item);
          value += instance.conditions().statedEarning(item, t).orElse(0);
          unstated |= instance.conditions().statedEarning(item, t).isEmpty() ? 1 << item : 0;
        }
      }
      if (load > instance.capacity(t)) {
        return Long.MIN_VALUE;
      }
      value += instance.delta(t) * function.value(BruteForce.members(unstated));
    }
    return value;
  }
}
