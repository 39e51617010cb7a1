package org.incknap.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.incknap.bench.store.Cell;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;

/** Paired t-tests of whether groups of cells changed speed, adjusted for being many. */
final class PairedTests {
  private static final double SIGNIFICANCE = 0.05;

  private final Table table;
  private int slower;
  private int faster;

  /**
   * @param scope words for a cell's group, within its experiment and method
   * @param threshold in percent: a smaller change of time is not reported, however sure
   */
  PairedTests(
      String name,
      String title,
      List<CellPair> pairs,
      Function<Cell, String> scope,
      double threshold) {
    table =
        new Table(
            name,
            title,
            "The ratio is the geometric mean of B's time over A's, with a 95% confidence interval from three pairs, or one pair with three forks."
                + " p is from a paired t-test on the logarithms, with the variation between forks added,"
                + " and with Holm's adjustment over this table. A verdict needs p"
                + " below 0.05 and a change of more than "
                + Numbers.stored(threshold)
                + "%.");
    Map<List<String>, List<CellPair>> byScope = new LinkedHashMap<>();
    for (CellPair pair : pairs) {
      Cell cell = pair.cell();
      List<String> key = List.of(cell.experiment(), cell.method(), scope.apply(cell));
      byScope.computeIfAbsent(key, k -> new ArrayList<>()).add(pair);
    }
    List<List<CellPair>> groups = List.copyOf(byScope.values());
    List<Mean> logs =
        groups.stream()
            .map(
                group ->
                    CellPair.times(group, CellPair::after)
                        .logRatioTo(CellPair.times(group, CellPair::before)))
            .toList();
    double[] pValues = Mean.holm(logs.stream().mapToDouble(Mean::pValue).toArray());
    for (int k = 0; k < groups.size(); k++) {
      Cell cell = groups.get(k).get(0).cell();
      Estimate ratio = CellPair.ratio(groups.get(k));
      table
          .addLine()
          .put("experiment", Entry.text(cell.experiment()))
          .put("method", Entry.text(cell.method()))
          .put("instances", Entry.textIfAny(scope.apply(cell)))
          .put("pairs", Entry.exact(groups.get(k).size()))
          .put("B / A", Entry.number(ratio))
          .put("p", Entry.number(pValues[k]))
          .put("verdict", Entry.text(judge(ratio.value(), pValues[k], 1 + threshold / 100)));
    }
  }

  private String judge(double ratio, double pValue, double factor) {
    if (Double.isNaN(pValue)) {
      return "too few samples";
    } else if (pValue < SIGNIFICANCE && ratio > factor) {
      slower++;
      return "SLOWER";
    } else if (pValue < SIGNIFICANCE && ratio < 1 / factor) {
      faster++;
      return "faster";
    }
    return "no clear change";
  }

  Table table() {
    return table;
  }

  int slower() {
    return slower;
  }

  int faster() {
    return faster;
  }
}
