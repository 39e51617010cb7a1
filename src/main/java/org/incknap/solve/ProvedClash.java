package org.incknap.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.engine.anytime.AnytimeSolver;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Settings;
import org.incknap.model.Conditions;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.incknap.util.Text;

/**
 * Says what clashes, once a search has proved that no plan keeps to the resources. It drops
 * resources and required items for as long as a short search still proves the rest impossible.
 */
final class ProvedClash {
  private static final long WORK = 20_000_000;
  private static final long WORK_OF_TRIAL = 2_000_000;

  private final Instance instance;
  private final Referee ended;
  private long workLeft;

  private ProvedClash(Instance instance, Referee ended) {
    this.instance = instance;
    this.ended = ended;
    workLeft = Math.min(WORK, ended.settings().limits().work() - ended.work());
  }

  /** Keeps to the time and work that the run has left, and names more items if that is little. */
  static ImpossibleConditionsException of(Instance instance, Referee ended) {
    ProvedClash clash = new ProvedClash(instance, ended);
    Conditions conditions = instance.conditions();
    List<Integer> required =
        IntStream.range(0, instance.size()).filter(conditions::isRequired).boxed().toList();
    List<Resource> resources =
        clash.shrink(conditions.resources(), kept -> clash.isProved(required, kept));
    List<Integer> items = clash.shrink(required, kept -> clash.isProved(kept, resources));
    Plan latest = Plan.minimal(instance);
    int period = items.stream().mapToInt(latest::period).max().orElseThrow();
    String names = Text.firstFew(items.size(), index -> Text.quoted(instance.id(items.get(index))));
    String limits =
        resources.stream()
            .map(resource -> Text.quoted(resource.name()))
            .collect(Collectors.joining(", "));
    return new ImpossibleConditionsException(
        "%s must be inserted by period %s, but no order fits them into %s"
            .formatted(names, instance.label(period), limits),
        period,
        items.stream().mapToInt(item -> item).toArray());
  }

  /** Drops halves, then quarters and so on, wherever what is left still clashes. */
  private <T> List<T> shrink(List<T> all, Predicate<List<T>> clashes) {
    List<T> kept = all;
    for (int chunk = Integer.highestOneBit(all.size() / 2); chunk > 0; chunk /= 2) {
      for (int from = 0; from < kept.size() && workLeft > 0 && !ended.timeLeft().isZero(); ) {
        List<T> fewer = new ArrayList<>(kept);
        fewer.subList(from, Math.min(from + chunk, kept.size())).clear();
        if (!fewer.isEmpty() && clashes.test(fewer)) {
          kept = fewer;
        } else {
          from += chunk;
        }
      }
    }
    return kept;
  }

  private boolean isProved(List<Integer> required, List<Resource> resources) {
    Conditions given = instance.conditions();
    Conditions.Builder fewer = Conditions.builder();
    required.forEach(fewer::require);
    resources.forEach(fewer::resource);
    for (int item = 0; item < instance.size(); item++) {
      fewer.earliest(item, given.earliest(item));
      fewer.latest(item, Math.min(given.latest(item), instance.periods() - 1));
      for (int needed : given.prerequisites(item)) {
        fewer.prerequisite(item, needed);
      }
    }
    long work = Math.min(WORK_OF_TRIAL, workLeft);
    workLeft -= 200L * (instance.size() + instance.periods());
    try {
      // Without profits, the search ends with its first plan.
      Instance trial =
          instance.toBuilder().profits(new long[instance.size()]).conditions(fewer.build()).build();
      Limits limits = ended.settings().limits().withTime(ended.timeLeft()).withWork(work);
      Settings settings = new Settings("exact", limits, 0, 1, Map.of());
      Referee run = new Referee(trial, settings, Listeners.NONE, System.nanoTime());
      AnytimeSolver.EXACT.solve(trial, run);
      workLeft -= run.work();
      return !run.hasPlan() && run.bound() == run.value();
    } catch (ImpossibleConditionsException plain) {
      return true;
    }
  }
}
