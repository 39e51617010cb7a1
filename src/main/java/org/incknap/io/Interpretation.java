package org.incknap.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.incknap.io.context.Account;
import org.incknap.io.write.InstanceInWords;
import org.incknap.model.Instance;

/** An instance, and how its input was understood. See {@link InstanceFiles#interpret}. */
public final class Interpretation {
  private final Instance instance;
  private final boolean hasPeriods;
  private final Account account;

  Interpretation(Instance instance, boolean hasPeriods, Account account) {
    this.instance = instance;
    this.hasPeriods = hasPeriods;
    this.account = account;
  }

  /** For an instance that was read from no table. */
  public static Interpretation of(Instance instance) {
    return new Interpretation(instance, true, new Account());
  }

  /** What was read. */
  public Instance instance() {
    return instance;
  }

  /**
   * Sentences for people, by topic: the columns taken, the rows left out, the totals, and each
   * condition. Their wording may change.
   *
   * @param most how many to give for a topic, before a last one that counts the rest
   */
  public Map<String, List<String>> describe(int most) {
    InstanceInWords words = new InstanceInWords(instance, hasPeriods);
    Map<String, List<String>> topics = new LinkedHashMap<>();
    if (!account.columns.isEmpty()) {
      topics.put("Columns", first(most, account.columns.stream()));
      topics.put("Rows left out", first(most, account.rowsLeftOut.stream()));
    }
    topics.put("Totals", first(most, words.totals()));
    topics.put("Conditions", first(most, words.conditions()));
    return topics;
  }

  private static List<String> first(int most, Stream<String> sentences) {
    List<String> shown = new ArrayList<>();
    long[] more = {0};
    sentences.forEachOrdered(
        sentence -> {
          if (shown.size() < most) {
            shown.add(sentence);
          } else {
            more[0]++;
          }
        });
    if (more[0] > 0) {
      shown.add("and " + more[0] + " more");
    }
    return shown.isEmpty() ? List.of("none") : shown;
  }
}
