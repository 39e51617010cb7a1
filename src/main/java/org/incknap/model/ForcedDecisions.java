package org.incknap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Which insertions and omissions of a feasible plan a condition forced, in words. */
public final class ForcedDecisions {
  private final Instance instance;
  private final Conditions conditions;
  private final Plan plan;
  private final Deadlines deadlines;
  private final int[] chosen;
  // Why an item is kept out by a choice that overlaps others, or by a limit that it exceeds alone.
  private final Map<Integer, String> barred = new HashMap<>();
  private final IntArrayList[] dependants;
  // Among an item and all that it needs: one that cannot be inserted, and the one that opens last.
  private final int[] blocker;
  private final int[] lastToOpen;

  private ForcedDecisions(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
    conditions = instance.conditions();
    deadlines = new Deadlines(instance);
    chosen = new int[conditions.choices().size()];
    Arrays.fill(chosen, -1);
    dependants = new IntArrayList[conditions.span()];
    Arrays.setAll(dependants, item -> new IntArrayList());
    for (int item = 0; item < conditions.span(); item++) {
      if (plan.period(item) != Plan.NEVER && conditions.choice(item) != Conditions.NO_CHOICE) {
        chosen[conditions.choice(item)] = item;
      }
      for (int needed : conditions.prerequisites(item)) {
        dependants[needed].add(item);
      }
    }
    conditions.resources().forEach(this::bar);
    int[] all = IntStream.range(0, conditions.span()).toArray();
    lastToOpen = spread(RadixOrder.sorted(all, item -> -conditions.earliest(item)));
    blocker = spread(Arrays.stream(all).filter(item -> obstacle(item) != null).toArray());
  }

  /** Takes time linear in the items, prerequisites and resources. */
  public static ForcedDecisions of(Instance instance, Plan plan) {
    return new ForcedDecisions(instance, plan);
  }

  /**
   * The condition behind the item's fate, such as "required", "needed by 'depot'" or "'tunnel' was
   * chosen for 'crossing'". Empty if the item is in or out on its merits.
   */
  public Optional<String> reason(int item) {
    if (item >= conditions.span()) {
      return Optional.empty();
    }
    return Optional.ofNullable(plan.period(item) == Plan.NEVER ? omission(item) : insertion(item));
  }

  private void bar(Resource resource) {
    String name = Text.quoted(resource.name());
    if (resource.isChoice()) {
      int[] items = resource.uses().stream().mapToInt(Resource.Use::item).toArray();
      for (int taken :
          Arrays.stream(items).filter(item -> plan.period(item) != Plan.NEVER).toArray()) {
        Arrays.stream(items)
            .filter(item -> item != taken)
            .forEach(item -> barred.putIfAbsent(item, name(taken) + " was chosen for " + name));
      }
      return;
    }
    long most = Arrays.stream(resource.available(new long[instance.periods()])).max().orElse(0);
    for (Resource.Use use : resource.uses()) {
      if (use.amount() > most && use.offset() == 0 && use.start() == Resource.Use.ANY_START) {
        barred.putIfAbsent(use.item(), "uses more " + name + " than any period has");
      }
    }
  }

  private @Nullable String insertion(int item) {
    int root = deadlines.root(item);
    if (root >= 0) {
      return root == item ? "required" : "needed by the required " + name(root);
    }
    int period = plan.period(item);
    if (instance.earning(item, period) <= 0) {
      for (int dependant : dependants[item].toIntArray()) {
        if (plan.period(dependant) != Plan.NEVER) {
          return "needed by " + name(dependant);
        }
      }
    }
    if (period > 0 && period == conditions.earliest(lastToOpen[item])) {
      return period == conditions.earliest(item)
          ? "not allowed before " + instance.label(period)
          : "waits for " + name(lastToOpen[item]);
    }
    return period == conditions.latest(item) && period < instance.periods() - 1
        ? "not allowed after " + instance.label(period)
        : null;
  }

  private @Nullable String omission(int item) {
    String own = obstacle(item);
    return own != null || blocker[item] < 0
        ? own
        : "needs " + name(blocker[item]) + " (" + obstacle(blocker[item]) + ")";
  }

  /** Why the item cannot join this plan, whatever else makes room. */
  private @Nullable String obstacle(int item) {
    if (conditions.isExcluded(item)) {
      return "excluded";
    } else if (barred.containsKey(item)) {
      return barred.get(item);
    }
    int choice = conditions.choice(item);
    if (choice != Conditions.NO_CHOICE && chosen[choice] >= 0 && chosen[choice] != item) {
      return name(chosen[choice])
          + " was chosen for "
          + Text.quoted(conditions.choices().get(choice));
    }
    int latest = conditions.latest(item);
    int opens = conditions.earliest(lastToOpen[item]);
    if (opens > latest) {
      return "due by "
          + instance.label(latest)
          + ", but "
          + (opens == conditions.earliest(item) ? "" : name(lastToOpen[item]) + " is ")
          + "not allowed before "
          + instance.label(opens);
    }
    return latest < instance.periods() - 1 && instance.weight(item) > instance.capacity(latest)
        ? "due by " + instance.label(latest) + ", when it does not fit"
        : null;
  }

  /** For each item, the first of these that it is or needs, or -1. */
  private int[] spread(int[] starts) {
    int[] first = new int[dependants.length];
    Arrays.fill(first, -1);
    IntArrayList open = new IntArrayList();
    for (int start : starts) {
      for (open.add(start); !open.isEmpty(); ) {
        int item = open.popInt();
        if (first[item] < 0) {
          first[item] = start;
          open.addAll(dependants[item]);
        }
      }
    }
    return first;
  }

  private String name(int item) {
    return Text.quoted(instance.id(item));
  }
}
