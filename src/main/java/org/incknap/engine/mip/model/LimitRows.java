package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.Int2LongAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.util.function.BooleanSupplier;
import org.incknap.model.Instance;
import org.incknap.model.Resource;

/**
 * The rows for resources, in a program that has x(i, t) for every item and period. An item is
 * inserted in one of the periods a to b if x(i, b) - x(i, a - 1) is 1. A resource that lapses has a
 * row for what each period uses, and one that carries over for what is used up to each period.
 */
record LimitRows(Instance instance, IntegerProgram program) {
  /** At least the number of nonzeros that {@link #add} makes. */
  static long entries(Instance instance) {
    long periods = instance.periods();
    long entries = 0;
    for (Resource resource : instance.conditions().resources()) {
      for (Resource.Use use : resource.uses()) {
        long duration = Math.min(use.duration(), periods);
        boolean anyStart = use.start() == Resource.Use.ANY_START;
        entries +=
            resource.carriesOver()
                ? periods * (anyStart ? duration : 2)
                : 2 * (anyStart ? periods : duration);
      }
    }
    return entries;
  }

  /** False if {@code stop} holds first. */
  boolean add(BooleanSupplier stop) {
    for (Resource resource : instance.conditions().resources()) {
      long[] limits = resource.available(new long[instance.periods()]);
      for (int t = 0; t < limits.length; t++) {
        // What is used up to a period is used up to the next, so that row may say it all.
        boolean implied =
            resource.carriesOver() && t + 1 < limits.length && limits[t + 1] == limits[t];
        if (stop.getAsBoolean()) {
          return false;
        } else if (!implied) {
          addRow(resource, t, limits[t]);
        }
      }
    }
    return true;
  }

  private void addRow(Resource resource, int period, long limit) {
    Int2LongAVLTreeMap row = new Int2LongAVLTreeMap();
    for (Resource.Use use : resource.uses()) {
      // The charge reaches the period if the item is inserted from earliest to latest.
      long latest = (long) period - use.offset();
      long earliest = Math.max(0, latest - use.duration() + 1);
      if (use.start() != Resource.Use.ANY_START) {
        long charges = Math.min(use.duration(), Math.max(0, latest - use.start() + 1));
        boolean now = earliest <= use.start() && use.start() <= latest;
        long amount = use.amount() * (resource.carriesOver() ? charges : now ? 1 : 0);
        addTerm(row, use.item(), use.start(), amount);
        addTerm(row, use.item(), use.start() - 1, -amount);
      } else if (resource.carriesOver()) {
        // It has been charged once for each of those periods in which it was held.
        for (long held = earliest; held <= latest; held++) {
          addTerm(row, use.item(), held, use.amount());
        }
      } else {
        addTerm(row, use.item(), latest, use.amount());
        addTerm(row, use.item(), earliest - 1, -use.amount());
      }
    }
    long most = 0;
    for (Int2LongMap.Entry term : row.int2LongEntrySet()) {
      if (term.getLongValue() != 0) {
        program.addEntry(term.getIntKey(), term.getLongValue());
        most += Math.max(0, term.getLongValue());
      }
    }
    program.endRow("resource", Math.min(limit, most));
  }

  /** Nothing is held before the first period, and fixed variables stay out. */
  private void addTerm(Int2LongAVLTreeMap row, int item, long period, long amount) {
    int held = (int) period * instance.size() + item;
    if (period >= 0 && amount != 0 && program.upper(held) > 0) {
      row.addTo(held, amount);
    }
  }
}
