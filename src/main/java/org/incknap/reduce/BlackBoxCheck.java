package org.incknap.reduce;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.Witness;
import org.incknap.reduce.Verdict.Finding;
import org.incknap.reduce.Verdict.Method;
import org.jspecify.annotations.Nullable;

/** One check of a function that can only be asked. It keeps the gravest fault it meets. */
final class BlackBoxCheck {
  private static final int MOST_ITEMS_ENUMERATED = 24;
  private static final int CALLS_PER_SAMPLE = 4;

  private final Instance instance;
  private final CountingFunction oracle;
  private Finding finding = Finding.ALL_OR_NOTHING;
  private @Nullable Witness witness;
  private String explanation = "";

  BlackBoxCheck(Instance instance) {
    this.instance = instance;
    oracle = new CountingFunction(instance.function());
  }

  Verdict run(long seed, int maxCalls) {
    int n = instance.size();
    boolean exhaustive = n <= MOST_ITEMS_ENUMERATED && 1 << n <= maxCalls;
    long empty = oracle.value(new int[0]);
    if (empty != 0) {
      finding = Finding.NONZERO_ON_EMPTY_SET;
      explanation = "the empty set is worth " + Wording.amount(instance, empty) + ", not 0";
    } else if (exhaustive) {
      explanation = "on all subsets it is monotone, submodular and all-or-nothing";
      enumerate(n);
    } else {
      int samples = (maxCalls - 1) / CALLS_PER_SAMPLE;
      explanation = "no fault in " + samples + " random samples, which is evidence but no proof";
      sample(new Random(HashCommon.mix(seed)), samples);
    }
    return new Verdict(
        exhaustive ? Method.EXHAUSTIVE : Method.SAMPLED,
        finding,
        Optional.ofNullable(witness),
        explanation,
        oracle.calls());
  }

  /** Submodularity follows from its cases in which the two sets differ by one item. */
  private void enumerate(int n) {
    long[] value = new long[1 << n];
    for (int set = 1; set < value.length; set++) {
      value[set] = oracle.value(members(set));
    }
    for (int set = 0; set < value.length; set++) {
      for (int outside = ~set & (value.length - 1); outside != 0; outside &= outside - 1) {
        int bit = Integer.lowestOneBit(outside);
        int item = Integer.numberOfTrailingZeros(bit);
        long gain = value[set | bit] - value[set];
        if (isGraver(faultOf(item, gain))) {
          recordGain(members(set), item, gain);
        }
        for (int rest = set; rest != 0 && isGraver(Finding.NOT_SUBMODULAR); rest &= rest - 1) {
          int subset = set ^ Integer.lowestOneBit(rest);
          long earlier = value[subset | bit] - value[subset];
          if (gain > earlier) {
            recordGrowth(members(set), members(subset), item, gain, earlier);
          }
        }
      }
    }
  }

  /** Each sample is an item and two nested sets, the larger of uniform or log-uniform size. */
  private void sample(Random random, int samples) {
    int n = instance.size();
    int[] order = IntStream.range(0, n).toArray();
    for (int k = 0; k < samples && isGraver(Finding.NOT_SUBMODULAR); k++) {
      int size = k % 2 == 0 ? random.nextInt(n) : (int) StrictMath.pow(n, random.nextDouble());
      size = Math.max(1, Math.min(size, n - 1));
      for (int place = 0; place <= size; place++) {
        IntArrays.swap(order, place, place + random.nextInt(n - place));
      }
      int item = order[size];
      int[] set = Arrays.copyOf(order, size);
      int[] subset = Arrays.copyOf(order, k % 3 == 0 ? size - 1 : random.nextInt(size));
      long gain = checkedGain(set, item);
      long earlier = checkedGain(subset, item);
      if (gain > earlier && isGraver(Finding.NOT_SUBMODULAR)) {
        recordGrowth(set, subset, item, gain, earlier);
      }
    }
  }

  private long checkedGain(int[] set, int item) {
    int[] larger = Arrays.copyOf(set, set.length + 1);
    larger[set.length] = item;
    long gain = oracle.value(larger) - oracle.value(set.clone());
    if (isGraver(faultOf(item, gain))) {
      recordGain(set, item, gain);
    }
    return gain;
  }

  private Finding faultOf(int item, long gain) {
    if (gain < 0) {
      return Finding.NOT_MONOTONE;
    }
    return gain == 0 || gain == instance.profit(item)
        ? Finding.ALL_OR_NOTHING
        : Finding.PARTIAL_GAIN;
  }

  private boolean isGraver(Finding other) {
    return other.compareTo(finding) > 0;
  }

  private void recordGain(int[] set, int item, long gain) {
    finding = faultOf(item, gain);
    witness = new Witness(IntArrayList.wrap(set), item, gain, instance.profit(item));
    explanation =
        gain < 0
            ? Wording.gain(instance, witness) + ", so the function is not monotone"
            : Wording.partialGain(instance, witness);
  }

  private void recordGrowth(int[] set, int[] subset, int item, long gain, long earlier) {
    finding = Finding.NOT_SUBMODULAR;
    witness = new Witness(IntArrayList.wrap(set), item, gain, instance.profit(item));
    String smaller = Wording.set(instance, IntArrayList.wrap(subset));
    explanation =
        "%s but adding it to the subset %s gains only %s, so the function is not submodular"
            .formatted(Wording.gain(instance, witness), smaller, Wording.amount(instance, earlier));
  }

  private static int[] members(int set) {
    return IntStream.range(0, MOST_ITEMS_ENUMERATED).filter(i -> (set >> i & 1) != 0).toArray();
  }
}
