package org.incknap.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.ModularFunction;

/**
 * The conditions of a generated instance, the same for every family. They can always be met: a plan
 * for the required items is planted first, and no condition is drawn that it would break. Each kind
 * has its own random stream. The work is linear in the items, prerequisites and earnings.
 */
final class ConditionDraws {
  static final List<Parameter> PARAMETERS =
      List.of(
          share("required", "the share of items that must be inserted, as far as they fit"),
          share("excluded", "the share of items that must be left out"),
          share("windows", "the share of items with an earliest or a latest period"),
          share("alternatives", "the share of items in choices of 2 to 5"),
          Parameter.decimal(
              "prerequisites", "0", "0", "20", "earlier items that each needs, on average"),
          ResourceDraws.PARAMETER);

  static final List<Parameter> MODULAR_PARAMETERS =
      Parameter.concat(
          PARAMETERS,
          List.of(
              share("negative", "the share of items that lose a fifth of their profit instead"),
              Parameter.choice(
                  "earnings",
                  "none",
                  List.of("none", "decaying", "erratic"),
                  "what items earn by period")));

  private static final long MOST_EARNINGS = 100_000_000;
  private static final int LARGEST_CHOICE = 5;
  private static final int PROFIT_PER_LOSS = 5;
  private static final double FASTEST_DECAY = 0.3;

  private final Recipe recipe;
  private final Instance instance;
  private final Conditions.Builder conditions;
  private final int[] planted;

  private ConditionDraws(Recipe recipe, Instance instance, Conditions.Builder conditions) {
    this.recipe = recipe;
    this.instance = instance;
    this.conditions = conditions;
    planted = new int[instance.size()];
  }

  static void checkEarnings(Recipe recipe) {
    if (!recipe.text("earnings").equals("none")
        && (long) recipe.n() * recipe.periods() > MOST_EARNINGS) {
      throw new IllegalArgumentException(
          "with earnings, n times the periods must be at most " + MOST_EARNINGS);
    }
  }

  /** Adds what {@link #PARAMETERS} ask for. Prerequisites already there must be earlier items. */
  static Instance add(Recipe recipe, Instance instance) {
    if (PARAMETERS.stream()
        .allMatch(unset -> recipe.text(unset.name()).equals(unset.defaultValue()))) {
      return instance;
    }
    return instance.with(conditions -> new ConditionDraws(recipe, instance, conditions).draw());
  }

  /** The modular instance of these items, with what {@link #MODULAR_PARAMETERS} ask for. */
  static Instance modular(Recipe recipe, long[] profits, long[] weights, Conditions own) {
    double negative = recipe.decimal("negative").doubleValue();
    StableRandom random = recipe.random("negative");
    long[] signed = profits.clone();
    for (int item = 0; negative > 0 && item < signed.length; item++) {
      if (random.chance(negative)) {
        signed[item] = -1 - StrictMath.abs(signed[item]) / PROFIT_PER_LOSS;
      }
    }
    Instance plain =
        PeriodDraws.instance(
            recipe, new ModularFunction(signed), weights, PeriodDraws.top(recipe, weights));
    Instance instance =
        add(recipe, own.isEmpty() ? plain : plain.toBuilder().conditions(own).build());
    return recipe.text("earnings").equals("none")
        ? instance
        : instance.with(conditions -> drawEarnings(recipe, plain, conditions));
  }

  /** Each earning is a share of what the item would earn from the first period on. */
  private static void drawEarnings(Recipe recipe, Instance plain, Conditions.Builder conditions) {
    boolean erratic = recipe.text("earnings").equals("erratic");
    StableRandom random = recipe.random("earnings");
    for (int item = 0; item < plain.size(); item++) {
      double whole = (double) plain.earning(item, 0);
      double decay = 1 - FASTEST_DECAY * random.fraction();
      for (int t = 0; t < plain.periods(); t++) {
        double share = erratic ? random.fraction() : StrictMath.pow(decay, t);
        conditions.earning(item, t, StrictMath.round(whole * share));
      }
    }
  }

  private void draw() {
    drawPrerequisites();
    plantRequired(conditions.build());
    for (int item : sample("excluded")) {
      if (planted[item] == Plan.NEVER) {
        conditions.exclude(item);
      }
    }
    drawWindows();
    drawChoices();
    ResourceDraws.add(recipe, instance, Plan.of(planted), conditions);
  }

  private void drawPrerequisites() {
    double mean = recipe.decimal("prerequisites").doubleValue();
    StableRandom random = recipe.random("prerequisites");
    for (int item = 1; mean > 0 && item < planted.length; item++) {
      int count = (int) (mean + random.fraction());
      for (int needed : ItemDraws.subset(random, count, 0, item)) {
        conditions.prerequisite(item, needed);
      }
    }
  }

  /** The planted plan keeps to half of each capacity, so that something is left to decide. */
  private void plantRequired(Conditions known) {
    int[] wanted = sample("required");
    boolean[] needed = new boolean[planted.length];
    Arrays.stream(wanted).forEach(item -> needed[item] = true);
    for (int item = planted.length - 1; item >= 0; item--) {
      if (needed[item]) {
        Arrays.stream(known.prerequisites(item)).forEach(earlier -> needed[earlier] = true);
      }
    }
    Arrays.fill(planted, Plan.NEVER);
    long room = instance.capacity(instance.periods() - 1) / 2;
    long load = 0;
    for (int item = 0, t = 0; item < planted.length; item++) {
      if (needed[item]
          && load + instance.weight(item) <= room
          && Arrays.stream(known.prerequisites(item)).allMatch(i -> planted[i] != Plan.NEVER)) {
        load += instance.weight(item);
        while (instance.capacity(t) / 2 < load) {
          t++;
        }
        planted[item] = t;
      }
    }
    Arrays.stream(wanted).filter(item -> planted[item] != Plan.NEVER).forEach(conditions::require);
  }

  /** A third have only an earliest period, a third only a latest, and a third both. */
  private void drawWindows() {
    StableRandom random = recipe.random("dates");
    for (int item : sample("windows")) {
      int one = random.below(instance.periods());
      int other = random.below(instance.periods());
      int kind = random.below(3);
      other = planted[item] == Plan.NEVER ? other : planted[item];
      if (kind != 0) {
        conditions.earliest(item, StrictMath.min(one, other));
      }
      if (kind != 1) {
        conditions.latest(item, StrictMath.max(one, other));
      }
    }
  }

  /** A choice takes the next few sampled items, but no second planted one. */
  private void drawChoices() {
    StableRandom random = recipe.random("choices");
    int[] members = sample("alternatives");
    for (int next = 0, made = 0; next < members.length; ) {
      IntArrayList choice = new IntArrayList();
      long size = random.between(2, LARGEST_CHOICE);
      for (boolean taken = false; choice.size() < size && next < members.length; next++) {
        boolean isPlanted = planted[members[next]] != Plan.NEVER;
        if (!taken || !isPlanted) {
          choice.add(members[next]);
        }
        taken |= isPlanted;
      }
      if (choice.size() > 1) {
        conditions.choice("c" + ++made, choice.toIntArray());
      }
    }
  }

  /** Each item with the parameter's probability, ascending. A larger share keeps all of them. */
  private int[] sample(String parameter) {
    double share = recipe.decimal(parameter).doubleValue();
    StableRandom random = recipe.random(parameter);
    IntArrayList items = new IntArrayList();
    for (int item = 0; item < planted.length; item++) {
      if (random.chance(share)) {
        items.add(item);
      }
    }
    return items.toIntArray();
  }

  private static Parameter share(String name, String description) {
    return Parameter.decimal(name, "0", "0", "1", description);
  }
}
