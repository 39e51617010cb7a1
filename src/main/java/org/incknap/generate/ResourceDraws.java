package org.incknap.generate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.incknap.model.Resource.Use;

/**
 * The resources of a generated instance, the same for every family. Their limits follow from each
 * period's budget, which is what it adds to the capacity, and are raised where the planted plan
 * needs more.
 */
final class ResourceDraws {
  static final Parameter PARAMETER =
      Parameter.choice(
          "resources",
          "none",
          List.of("none", "lapse", "packed", "prices", "profiles", "crews"),
          "limits on each period, beside the capacities");

  private static final long MOST_PRICES = 10_000_000;
  private static final double FASTEST_PRICE_CHANGE = 0.1;
  private static final int LONGEST_BUILD = 3;
  private static final int MOST_CREW = 40;

  // As shares of a period's budget.
  private static final double SLACK_OF_PACKING = 0.05;
  private static final double FUNDS = 0.8;

  /** The share of an item's weight that it costs to run, and of the capacity that pays for it. */
  private static final double RUNNING_COST = 0.1;

  private static final double RUNNING_FUNDS = 0.04;

  /** A crew can do this share of the work that the budgets would pay for. */
  private static final double CREW_STRENGTH = 0.9;

  private final Instance instance;
  private final Plan planted;
  private final Conditions.Builder conditions;
  private final StableRandom random;

  private ResourceDraws(
      Recipe recipe, Instance instance, Plan planted, Conditions.Builder conditions) {
    this.instance = instance;
    this.planted = planted;
    this.conditions = conditions;
    random = recipe.random("resources");
  }

  static void add(Recipe recipe, Instance instance, Plan planted, Conditions.Builder conditions) {
    ResourceDraws draws = new ResourceDraws(recipe, instance, planted, conditions);
    switch (recipe.text("resources")) {
      case "lapse" -> draws.addBudget(draws::budget);
      case "packed" -> draws.addPackedBudget();
      case "prices" -> draws.addPrices();
      case "profiles" -> draws.addProfiles();
      case "crews" -> draws.addCrews();
      default -> {}
    }
  }

  private long budget(int period) {
    return instance.capacity(period) - (period == 0 ? 0 : instance.capacity(period - 1));
  }

  private void addBudget(IntToLongFunction limit) {
    Resource.Builder budget = Resource.named("budget");
    for (int item = 0; item < instance.size(); item++) {
      budget.use(item, instance.weight(item));
    }
    addWithLimits(budget, limit);
  }

  /** The required items all but fill each period, so that finding any plan is bin packing. */
  private void addPackedBudget() {
    long[] needed = new long[instance.periods()];
    for (int item : planted.items()) {
      needed[planted.period(item)] += instance.weight(item);
    }
    addBudget(t -> needed[t] + share(SLACK_OF_PACKING, budget(t)));
  }

  private void addPrices() {
    if ((long) instance.size() * instance.periods() > MOST_PRICES) {
      throw new IllegalArgumentException(
          "with resources=prices, n times the periods must be at most " + MOST_PRICES);
    }
    Resource.Builder fund = Resource.named("fund").carryOver();
    for (int item = 0; item < instance.size(); item++) {
      double change = random.factor(FASTEST_PRICE_CHANGE) - 1;
      for (int t = 0; t < instance.periods(); t++) {
        long price = share(StrictMath.max(0, 1 + change * t), instance.weight(item));
        fund.use(new Use(item, price, 0, 1, t));
      }
    }
    addWithLimits(fund, t -> share(FUNDS, budget(t)));
  }

  private void addProfiles() {
    Resource.Builder capital = Resource.named("capital");
    Resource.Builder running = Resource.named("running");
    for (int item = 0; item < instance.size(); item++) {
      int build = 1 + random.below(LONGEST_BUILD);
      long unpaid = instance.weight(item);
      for (int offset = 0; offset < build; offset++) {
        long part = offset == build - 1 ? unpaid : share(random.factor(0.5) / build, unpaid);
        capital.use(new Use(item, part, offset, 1, Use.ANY_START));
        unpaid -= part;
      }
      long cost = share(RUNNING_COST, instance.weight(item));
      running.use(new Use(item, cost, build, Use.ALL_PERIODS, Use.ANY_START));
    }
    addWithLimits(capital, t -> share(FUNDS, budget(t)));
    addWithLimits(running, t -> share(RUNNING_FUNDS, instance.capacity(t)));
  }

  private void addCrews() {
    long[] starts = new long[instance.size()];
    Arrays.fill(starts, 1);
    for (String trade : List.of("civil", "electrical")) {
      long[] work = new long[instance.size()];
      Arrays.setAll(work, item -> random.chance(0.5) ? random.between(1, MOST_CREW) : 0);
      addCrew(trade, work);
    }
    addCrew("starts", starts);
  }

  private void addCrew(String name, long[] work) {
    Resource.Builder crew = Resource.named(name);
    long weight = 0;
    for (int item = 0; item < work.length; item++) {
      weight += instance.weight(item);
      if (work[item] > 0) {
        crew.use(item, work[item]);
      }
    }
    double workPerWeight = (double) Arrays.stream(work).sum() / (double) StrictMath.max(1, weight);
    addWithLimits(crew, t -> share(CREW_STRENGTH * workPerWeight, budget(t)));
  }

  private void addWithLimits(Resource.Builder resource, IntToLongFunction limit) {
    long[] limits = resource.build().used(planted, instance.periods());
    Arrays.setAll(limits, t -> StrictMath.max(limits[t], limit.applyAsLong(t)));
    conditions.resource(resource.limits(limits).build());
  }

  private static long share(double share, long whole) {
    return StrictMath.round(share * (double) whole);
  }
}
