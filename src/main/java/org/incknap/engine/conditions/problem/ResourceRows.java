package org.incknap.engine.conditions.problem;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.model.Resource;
import org.incknap.model.Resource.Use;

/**
 * The resources as rows, each a limit on a sum of uses. A resource has a row for each period: for
 * what is used in it if limits lapse, and for all that is used up to it if they carry over. A
 * choice has one row. Immutable, and linear in the limits and the uses that are stated.
 */
public final class ResourceRows {
  // No sum of uses is larger.
  private static final long AMPLE = 1L << 62;
  private static final Charge[] NO_CHARGES = {};

  /** A use of the resource whose rows begin with this one. */
  record Charge(Use use, int firstRow, Resource resource) {}

  public final int count;
  public final long[] limit;

  /** Resource k has the rows from {@code start[k]} to before the next start. */
  public final int[] start;

  /** The number of uses that are stated. */
  public final long uses;

  final int periods;
  final Charge[][] chargesOf;

  ResourceRows(Instance instance) {
    List<Resource> resources = instance.conditions().resources();
    periods = instance.periods();
    start = new int[resources.size() + 1];
    LongArrayList limits = new LongArrayList();
    int[] charges = new int[instance.size()];
    for (int k = 0; k < resources.size(); k++) {
      Resource resource = resources.get(k);
      long total = 0;
      for (int t = 0; t < (resource.isChoice() ? 1 : periods); t++) {
        total = resource.carriesOver() ? total : 0;
        total += Math.min(resource.limit(t), AMPLE - total);
        limits.add(total);
      }
      start[k + 1] = limits.size();
      resource.uses().forEach(use -> charges[use.item()]++);
    }
    limit = limits.toLongArray();
    count = limit.length;
    uses = Arrays.stream(charges).asLongStream().sum();
    chargesOf = new Charge[charges.length][];
    Arrays.setAll(chargesOf, item -> charges[item] == 0 ? NO_CHARGES : new Charge[charges[item]]);
    for (int k = 0; k < resources.size(); k++) {
      for (Use use : resources.get(k).uses()) {
        chargesOf[use.item()][--charges[use.item()]] = new Charge(use, start[k], resources.get(k));
      }
    }
  }

  public boolean isUsedBy(int item) {
    return chargesOf[item].length > 0;
  }

  /** What the schedule leaves of each row's limit; negative where it uses more. */
  public long[] room(int[] schedule) {
    // Differences between a resource's periods first, so that a long use takes no longer.
    long[] used = new long[count];
    boolean[] carries = new boolean[count];
    for (int item = 0; item < schedule.length && count > 0; item++) {
      for (Charge charge : chargesOf[item]) {
        int from = charge.use.from(schedule[item], periods);
        int until = charge.use.until(schedule[item], periods);
        boolean single = charge.resource.isChoice();
        if (from < until) {
          used[charge.firstRow + (single ? 0 : from)] += charge.use.amount();
          carries[charge.firstRow] = charge.resource.carriesOver();
        }
        if (until < periods && !single) {
          used[charge.firstRow + until] -= charge.use.amount();
        }
      }
    }
    long[] room = limit.clone();
    for (int k = 0; k + 1 < start.length; k++) {
      long inPeriod = 0;
      long total = 0;
      for (int row = start[k]; row < start[k + 1]; row++) {
        inPeriod += used[row];
        total = (carries[start[k]] ? total : 0) + inPeriod;
        room[row] -= total;
      }
    }
    return room;
  }

  public boolean admit(int[] schedule) {
    return count == 0 || Arrays.stream(room(schedule)).allMatch(left -> left >= 0);
  }

  /** About the share of the resources' supply that each item takes, summed over the resources. */
  double[] shares(List<Resource> resources) {
    double[] share = new double[chargesOf.length];
    for (int k = 0; k < resources.size(); k++) {
      Resource resource = resources.get(k);
      int from = resource.carriesOver() ? start[k + 1] - 1 : start[k];
      double supply = 1 + Arrays.stream(limit, from, start[k + 1]).asDoubleStream().sum();
      for (Use use : resource.isChoice() ? List.<Use>of() : resource.uses()) {
        double span = Math.min(use.duration(), (periods + 1) / 2.0);
        double chance = use.start() == Use.ANY_START ? 1 : 1.0 / periods;
        share[use.item()] += use.amount() * span * chance / supply;
      }
    }
    return share;
  }
}
