package org.incknap.report;

import java.util.function.ToDoubleFunction;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;

/**
 * The columns on proofs and on gaps to a solver's own bound. Where a solver claims bounds, they
 * come in a strict form and in one that credits those claims, and the best is marked in the second.
 */
final class ProofColumns {
  private static final String PROVED = "proved";
  private static final String CLOSED = "closed within its own tolerance";
  private static final String CERTIFIED_GAP = "certified gap (%)";
  private static final String OWN_GAP = "own gap (%)";

  private final BestKnown known;
  private final boolean claims;

  ProofColumns(Section section, BestKnown known) {
    this.known = known;
    claims = section.measured().list().stream().anyMatch(row -> row.has(Metric.CLAIMED_BOUND));
  }

  String note() {
    return claims
        ? " A solver closed an instance if it proved it, or if its value met a bound that it claims, within its own tolerance, and that no plan refutes. Its own gap is to the least bound that it proves or claims."
        : "";
  }

  Table.Line putProofs(Table.Line line, Rows rows) {
    line.put(PROVED, Entry.exact(rows.proved().size()));
    return claims ? line.put(CLOSED, Entry.exact(rows.where(known::isSettled).size())) : line;
  }

  Table.Line putGaps(Table.Line line, Rows rows) {
    putMeanAndWorst(line, CERTIFIED_GAP, rows, Rows::certifiedGap);
    if (claims) {
      putMeanAndWorst(line, OWN_GAP, rows, known::ownGap);
    }
    return line;
  }

  /** The heading under which solvers compete on proofs. */
  String proofs() {
    return claims ? CLOSED : PROVED;
  }

  /** The heading under which they compete on their own gaps. */
  String gaps() {
    return claims ? OWN_GAP : CERTIFIED_GAP;
  }

  static void putMeanAndWorst(
      Table.Line line, String heading, Rows rows, ToDoubleFunction<Row> gap) {
    line.put(heading, "mean", Entry.number(rows.mean(gap)))
        .put(heading, "worst", Entry.number(rows.max(gap)));
  }
}
