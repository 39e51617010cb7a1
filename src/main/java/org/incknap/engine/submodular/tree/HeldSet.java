package org.incknap.engine.submodular.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * A set of heavy items, with what each lighter one would gain on it. Items are known by their
 * ranks, heaviest first. Many states of a {@link HeaviestFirstBeam} share one such set, so the
 * function is asked about it once.
 */
final class HeldSet {
  final int[] ranks;
  final long value;

  private final long load;
  // The lighter items that gain something, by falling gain per weight, with their gains.
  private final int[] densest;
  private final long[] gain;
  // Of the item of rank `asked`: its gain, and this set with it once that has been made.
  private int asked = -1;
  private long askedGain;
  private @Nullable HeldSet larger;
  private int counted = -1;

  private HeldSet(int[] ranks, long value, long load, int[] densest, long[] gain) {
    this.ranks = ranks;
    this.value = value;
    this.load = load;
    this.densest = densest;
    this.gain = gain;
  }

  static HeldSet empty(Ranking items) {
    long[] profit = Arrays.stream(items.item).mapToLong(items.problem.instance::profit).toArray();
    int[] densest =
        Ratios.densestFirst(IntStream.range(0, profit.length).toArray(), profit, items.weight);
    return new HeldSet(
        new int[0], 0, 0, densest, Arrays.stream(densest).mapToLong(k -> profit[k]).toArray());
  }

  /** Its size in bytes the first time it is asked for a layer, and 0 after that. */
  long countOnce(int layer) {
    long bytes = counted == layer ? 0 : 150 + 4L * ranks.length + 12L * densest.length;
    counted = layer;
    return bytes;
  }

  /** Turns to the item of this rank, and returns its gain. Ranks must not fall. */
  long turnTo(int rank) {
    if (asked != rank) {
      asked = rank;
      askedGain = 0;
      larger = null;
      for (int k = 0; k < densest.length; k++) {
        askedGain = densest[k] == rank ? gain[k] : askedGain;
      }
    }
    return askedGain;
  }

  /**
   * At least what the items after the one turned to can add within that room: Dantzig's bound on
   * their gains, leaving out those that are heavier than the room.
   */
  long mostGain(long within, Ranking items) {
    long[] weight = items.weight;
    long left = within;
    long total = 0;
    int k = 0;
    for (; k < densest.length; k++) {
      int rank = densest[k];
      if (rank > asked && weight[rank] <= within) {
        if (weight[rank] > left) {
          total += Ratios.scale(left, gain[k], weight[rank]);
          break;
        }
        left -= weight[rank];
        total += gain[k];
      }
    }
    items.steps += 6 + k / 2;
    return total;
  }

  /** This set with the item turned to. If a limit cuts it short, it keeps older, larger gains. */
  HeldSet extended(Ranking items, MeteredOracle oracle) {
    if (larger != null) {
      return larger;
    }
    int[] members = Arrays.copyOf(ranks, ranks.length + 1);
    members[ranks.length] = asked;
    long heavier = load + items.weight[asked];
    long spare = items.problem.capacity[items.problem.periods - 1] - heavier;
    oracle.moveTo(
        Arrays.stream(members).map(rank -> items.item[rank]).toArray(), value + askedGain);
    int[] order = new int[densest.length];
    long[] gains = new long[densest.length];
    int size = 0;
    for (int k = 0; k < densest.length; k++) {
      int rank = densest[k];
      if (rank > asked && items.weight[rank] <= spare) {
        long now = oracle.mustStop() ? gain[k] : oracle.gain(items.item[rank], gain[k]);
        size = now > 0 ? insert(order, gains, size, rank, now, items.weight) : size;
      }
    }
    items.steps += 40 + 2L * densest.length;
    larger =
        new HeldSet(
            members,
            value + askedGain,
            heavier,
            Arrays.copyOf(order, size),
            Arrays.copyOf(gains, size));
    return larger;
  }

  /** A step of insertion sort, as few gains change. */
  private static int insert(
      int[] order, long[] gains, int size, int rank, long gain, long[] weight) {
    int at = size;
    for (;
        at > 0
            && Ratios.compareProducts(gain, weight[order[at - 1]], gains[at - 1], weight[rank]) > 0;
        at--) {
      order[at] = order[at - 1];
      gains[at] = gains[at - 1];
    }
    order[at] = rank;
    gains[at] = gain;
    return size + 1;
  }

  /** The useful items by rank, and the work done on them since it was last charged. */
  static final class Ranking {
    final SubmodularProblem problem;
    final int[] item;
    final long[] weight;
    long steps;

    Ranking(SubmodularProblem problem) {
      this.problem = problem;
      int[] richestFirst = RadixOrder.sorted(problem.useful, i -> -problem.instance.profit(i));
      item = RadixOrder.sorted(richestFirst, i -> -problem.weight[i]);
      weight = Arrays.stream(item).mapToLong(i -> problem.weight[i]).toArray();
    }
  }
}
