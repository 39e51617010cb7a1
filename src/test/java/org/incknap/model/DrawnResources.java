package org.incknap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.model.Resource.Use;

/**
 * {@link DrawnConditions} with seeded resources and choices that overlap, and its truth by trying
 * every plan. The truth is computed from what was drawn, not from the model.
 */
public final class DrawnResources {
  private record Row(int resource, int item, long amount, int offset, int duration, int start) {}

  private final DrawnConditions conditions;
  private final Optional<Instance> without;
  private final int size;
  private final int periods;
  private final long[][] limits;
  private final boolean[] carries;
  private final List<Row> rows = new ArrayList<>();
  private final List<int[]> rivals = new ArrayList<>();

  public DrawnResources(long seed, int maxItems) {
    conditions = new DrawnConditions(seed, maxItems);
    without = conditions.ifPossible();
    size = without.map(Instance::size).orElse(0);
    periods = without.map(Instance::periods).orElse(1);
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    limits = new long[1 + random.nextInt(3)][];
    carries = new boolean[limits.length];
    for (int resource = 0; resource < limits.length; resource++) {
      long unit = random.nextInt(4) == 0 ? 1_000_000_000_000_000L : 1;
      limits[resource] =
          random.longs(periods, 0, 14).map(x -> x * unit + random.nextInt(3)).toArray();
      carries[resource] = random.nextInt(3) == 0;
      boolean plain = random.nextBoolean();
      for (int k = random.nextInt(2 * size + 1); k > 0; k--) {
        long amount = random.nextInt(8) * unit + random.nextInt(2);
        int offset = plain ? 0 : random.nextInt(5) / 2;
        int duration = plain ? 1 : new int[] {1, 1, 2, Use.ALL_PERIODS}[random.nextInt(4)];
        int start = plain || random.nextInt(3) > 0 ? Use.ANY_START : random.nextInt(periods);
        rows.add(new Row(resource, random.nextInt(size), amount, offset, duration, start));
      }
    }
    for (int k = size > 1 && random.nextInt(3) == 0 ? size : 0; k > 0; k--) {
      rivals.add(random.ints(0, size).distinct().limit(2).toArray());
    }
  }

  /** Empty if building it shows that it has no plan. It may have none all the same. */
  public Optional<Instance> ifBuilt() {
    try {
      return without.map(instance -> instance.with(this::addTo));
    } catch (ImpossibleConditionsException e) {
      return Optional.empty();
    }
  }

  /** Empty if no plan is feasible. */
  public OptionalLong optimum() {
    long plans = without.isEmpty() ? 0 : Math.round(Math.pow(periods + 1, size));
    long best = Long.MIN_VALUE;
    int[] when = new int[size];
    for (long code = 0; code < plans; code++) {
      long rest = code;
      for (int item = 0; item < size; item++, rest /= periods + 1) {
        when[item] = (int) (rest % (periods + 1)) - 1;
      }
      best = Math.max(best, value(Plan.of(when)).orElse(best));
    }
    return best == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(best);
  }

  /** Empty if the plan is not feasible. */
  public OptionalLong value(Plan plan) {
    for (int[] pair : rivals) {
      if (Arrays.stream(pair).allMatch(item -> plan.period(item) != Plan.NEVER)) {
        return OptionalLong.empty();
      }
    }
    boolean fits = IntStream.range(0, limits.length).allMatch(resource -> fits(resource, plan));
    return fits ? conditions.value(plan) : OptionalLong.empty();
  }

  private boolean fits(int resource, Plan plan) {
    long left = 0;
    for (int t = 0; t < periods && left >= 0; t++) {
      left = (carries[resource] ? left : 0) + limits[resource][t];
      for (Row row : rows) {
        int inserted = plan.period(row.item);
        int age = t - inserted - row.offset;
        boolean holds = inserted != Plan.NEVER && (row.start < 0 || row.start == inserted);
        if (row.resource == resource && holds && age >= 0 && age < row.duration) {
          left -= row.amount;
        }
      }
    }
    return left >= 0;
  }

  private void addTo(Conditions.Builder more) {
    for (int resource = 0; resource < limits.length; resource++) {
      Resource.Builder builder = Resource.named("r" + resource).limits(limits[resource]);
      for (Row row : rows) {
        if (row.resource == resource) {
          builder.use(new Use(row.item, row.amount, row.offset, row.duration, row.start));
        }
      }
      more.resource((carries[resource] ? builder.carryOver() : builder).build());
    }
    for (int k = 0; k < rivals.size(); k++) {
      more.choice("rivals " + k, rivals.get(k));
    }
  }
}
