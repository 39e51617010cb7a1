package org.incknap.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.Witness;
import org.incknap.reduce.Verdict.Finding;
import org.incknap.reduce.Verdict.Method;

/**
 * Tests whether Theorem 1 applies: whether the function is monotone and submodular, and every gain
 * is 0 or the item's profit. A built-in function is decided exactly. A black box is asked for every
 * subset if the budget of calls allows it, and for random sets otherwise.
 */
public final class AllOrNothing {
  private static final int SMALL = 16;
  private static final int SAMPLED_CALLS = 10_000;
  private static final long SHRINKING_EFFORT = 2_000_000;

  private AllOrNothing() {}

  /** Checks a black box exhaustively up to 16 items, and above with 10,000 calls and seed 0. */
  public static Verdict check(Instance instance) {
    return check(instance, 0, instance.size() <= SMALL ? 1 << SMALL : SAMPLED_CALLS);
  }

  /**
   * Checks with at most {@code maxCalls} calls to a black box, exhaustively if 2^n is no more and n
   * is at most 24.
   *
   * @throws IllegalArgumentException if {@code maxCalls} is below 5, too few for one sample
   * @throws OracleException if the function throws
   */
  public static Verdict check(Instance instance, long seed, int maxCalls) {
    if (maxCalls < 5) {
      throw new IllegalArgumentException("a check needs at least 5 calls, not " + maxCalls);
    }
    if (!(instance.function() instanceof BuiltInFunction builtIn)) {
      return new BlackBoxCheck(instance).run(seed, maxCalls);
    }
    Optional<Witness> witness = builtIn.violation().map(found -> shrunk(builtIn, found));
    return new Verdict(
        Method.EXACT,
        witness.isPresent() ? Finding.PARTIAL_GAIN : Finding.ALL_OR_NOTHING,
        witness,
        witness
            .map(found -> Wording.partialGain(instance, found))
            .orElse("every gain is 0 or the item's profit"),
        0);
  }

  /** Drops ever smaller runs of the set while the gain stays partial, so a person can verify it. */
  private static Witness shrunk(SetFunction function, Witness found) {
    Witness witness = found;
    long effort = 0;
    for (int run = Integer.highestOneBit(found.set().size()); run > 0; run /= 2) {
      for (int from = 0; from < witness.set().size() && effort < SHRINKING_EFFORT; ) {
        List<Integer> rest = new ArrayList<>(witness.set());
        rest.subList(from, Math.min(rest.size(), from + run)).clear();
        effort += witness.set().size();
        long without = function.value(rest.stream().mapToInt(Integer::intValue).toArray());
        rest.add(found.item());
        long gain = function.value(rest.stream().mapToInt(Integer::intValue).toArray()) - without;
        if (gain != 0 && gain != found.profit()) {
          witness =
              new Witness(rest.subList(0, rest.size() - 1), found.item(), gain, found.profit());
        } else {
          from += run;
        }
      }
    }
    return witness;
  }
}
