package org.incknap.bench.store;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks every bound on an instance against every value on it: from any solver, experiment and
 * fork, and from the records.
 */
public final class BoundCheck {
  private static final String RECORDS = "the records";

  private final List<Row> rows;
  private final Map<String, Best> best = new HashMap<>();

  private record Best(BigDecimal value, String finder) {}

  /** Finds the best value of each instance. */
  public BoundCheck(List<Row> rows) {
    this.rows = rows;
    for (Row row : rows) {
      row.inEachFork(Metric.VALUE).forEach(value -> offer(row, value, row.cell().method()));
      if (row.has(Metric.RECORD_VALUE)) {
        offer(row, row.exact(Metric.RECORD_VALUE), RECORDS);
      }
    }
  }

  /** One sentence for each refuted bound: proven, on record, or claimed by no MIP solver. */
  public List<String> conflicts() {
    Set<String> conflicts = new LinkedHashSet<>();
    for (Row row : rows) {
      refutation(row, row.inEachFork(Metric.BOUND), "bound", row.cell().method())
          .ifPresent(conflicts::add);
      refutation(row, Stream.ofNullable(row.metrics().get(Metric.RECORD_BOUND)), "bound", RECORDS)
          .ifPresent(conflicts::add);
      Best plan = best.get(row.cell().instance());
      if (row.status() == Status.IMPOSSIBLE && plan != null) {
        conflicts.add(
            "%s: %s calls it impossible, but there is a plan of %s"
                .formatted(row.cell().instance(), row.cell().method(), plan.finder));
      }
      if (!row.isMip()) {
        refutedClaim(row).ifPresent(conflicts::add);
      }
    }
    return List.copyOf(conflicts);
  }

  /** The same for the MIP solvers, whose claims hold only within their tolerances. */
  public List<String> refutedMipClaims() {
    return rows.stream().filter(Row::isMip).flatMap(row -> refutedClaim(row).stream()).toList();
  }

  /** Whether the row claims a bound, and no plan is known to be worth more. */
  public boolean upholdsClaim(Row row) {
    return row.has(Metric.CLAIMED_BOUND) && refutedClaim(row).isEmpty();
  }

  private void offer(Row row, BigDecimal value, String finder) {
    best.merge(
        row.cell().instance(),
        new Best(value, finder),
        (first, second) -> second.value.compareTo(first.value) > 0 ? second : first);
  }

  private Optional<String> refutedClaim(Row row) {
    return refutation(
        row, row.inEachFork(Metric.CLAIMED_BOUND), "claimed bound", row.cell().method());
  }

  private Optional<String> refutation(
      Row row, Stream<BigDecimal> bounds, String what, String owner) {
    Best plan = best.get(row.cell().instance());
    if (plan == null) {
      return Optional.empty();
    }
    return bounds
        .min(Comparator.naturalOrder())
        .filter(bound -> bound.compareTo(plan.value) < 0)
        .map(
            bound ->
                "%s: a plan of %s is worth %s, above the %s %s of %s"
                    .formatted(
                        row.cell().instance(),
                        plan.finder,
                        plan.value.toPlainString(),
                        what,
                        bound.toPlainString(),
                        owner));
  }
}
