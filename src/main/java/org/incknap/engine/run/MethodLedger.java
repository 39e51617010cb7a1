package org.incknap.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.incknap.model.MethodStats;

/** The work, plans and bounds of each method on one thread. */
final class MethodLedger {
  static final class Account {
    long work;
    long plans;
    long bounds;
  }

  private final Map<String, Account> accounts = new LinkedHashMap<>();

  MethodLedger() {
    of(Run.START);
  }

  Account of(String method) {
    Account account = accounts.get(method);
    if (account == null) {
      account = new Account();
      accounts.put(method, account);
    }
    return account;
  }

  void add(MethodLedger other) {
    for (Map.Entry<String, Account> entry : other.accounts.entrySet()) {
      Account sum = of(entry.getKey());
      sum.work += entry.getValue().work;
      sum.plans += entry.getValue().plans;
      sum.bounds += entry.getValue().bounds;
    }
  }

  /** What no method has spent of the run's {@code work} went into preparing the instance. */
  MethodStats stats(long work, Standing best) {
    of(best.planBy());
    of(best.boundBy());
    long unclaimed = work;
    for (Account account : accounts.values()) {
      unclaimed -= account.work;
    }
    List<MethodStats.Entry> entries = new ArrayList<>();
    for (Map.Entry<String, Account> entry : accounts.entrySet()) {
      Account account = entry.getValue();
      long spent = account.work + (entry.getKey().equals(Run.START) ? Math.max(0, unclaimed) : 0);
      entries.add(new MethodStats.Entry(entry.getKey(), spent, account.plans, account.bounds));
    }
    return new MethodStats(entries, best.planBy(), best.boundBy());
  }
}
