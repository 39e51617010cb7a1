package org.incknap.bench.external;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.incknap.bench.store.Status;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.solve.Search;
import org.incknap.util.Text;

/** Reads a program's "plan" and "bound" lines, and has each verified as it arrives. */
final class Answers {
  // Sentences that begin with these words, such as "plan found", belong in the log.
  private static final Pattern PLAN = Pattern.compile("\\s*plan(\\s+[-+]?\\d|\\s*$)");
  private static final Pattern BOUND =
      Pattern.compile("\\s*bound\\s+[-+]?\\d{1,400}(\\.\\d{0,400})?([eE][-+]?\\d{1,3})?\\s*");
  // So that a solver's 827.9999996 is 828.
  private static final BigDecimal NOISE = new BigDecimal("0.001");

  private final Instance instance;
  private final Search search;
  private boolean hasPlan;

  Answers(Instance instance, Search search) {
    this.instance = instance;
    this.search = search;
  }

  static boolean isAnswer(String line) {
    return PLAN.matcher(line).lookingAt() || BOUND.matcher(line).matches();
  }

  /** Takes a line that {@link #isAnswer is an answer}. */
  void take(String line) {
    StringTokenizer words = new StringTokenizer(line, " \t\f\u000b");
    try {
      if (words.nextToken().equals("plan")) {
        search.offer(plan(words));
        hasPlan = true;
      } else {
        search.claimBound(bound(words.nextToken()));
      }
    } catch (IllegalStateException refuted) {
      throw new ExternalFailure(Status.ERROR, String.valueOf(refuted.getMessage()));
    }
  }

  boolean hasPlan() {
    return hasPlan;
  }

  private Plan plan(StringTokenizer words) {
    int[] periods = new int[words.countTokens()];
    if (periods.length != instance.size()) {
      throw malformed(periods.length + " periods, but items.csv has " + instance.size() + " rows");
    }
    for (int item = 0; item < periods.length; item++) {
      String word = words.nextToken();
      int period = wholeNumber(word);
      if (period < 0 || period > instance.periods()) {
        throw malformed(
            Text.quoted(word)
                + " for item "
                + (item + 1)
                + ", which is no period from 1 to "
                + instance.periods()
                + ", nor 0");
      }
      periods[item] = period == 0 ? Plan.NEVER : period - 1;
    }
    return Plan.of(periods);
  }

  private static int wholeNumber(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** Values are whole, so a bound may be rounded down. One beyond 64 bits saturates. */
  private static long bound(String word) {
    return new BigDecimal(word)
        .add(NOISE)
        .setScale(0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .max(BigDecimal.valueOf(Long.MIN_VALUE))
        .longValueExact();
  }

  private static ExternalFailure malformed(String what) {
    return new ExternalFailure(Status.ERROR, "the program printed a plan with " + what);
  }
}
