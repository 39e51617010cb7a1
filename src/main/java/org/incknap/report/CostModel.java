package org.incknap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Fits;
import org.incknap.report.stats.Mean;

/** Fits each reduction's time to a n log n + b n oracle, and shows what the fit misses. */
final class CostModel {
  private static final double NANOS = 1e9;
  private static final String NOTE =
      "The model is time = a * n * log2(n) + b * n * oracle, where oracle is the measured mean time"
          + " of one call, fitted by least squares on relative errors. A residual is (measured -"
          + " fitted) / measured.";

  private final Rows rows;
  private final List<Estimate> coefficients;

  private CostModel(Rows rows) {
    this.rows = rows;
    coefficients =
        Fits.relative(
            rows.numbers(CostModel::seconds),
            List.of(rows.numbers(CostModel::sorting), rows.numbers(CostModel::asking)));
  }

  /** Returns the models that could be fitted. */
  static List<CostModel> addTo(Section section) {
    List<CostModel> models = new ArrayList<>();
    Table fits = section.table("fit", "Cost model", NOTE + " Intervals are at 95% confidence.");
    Table residuals = section.table("residuals", "Residuals of the cost model", NOTE).asDetail();
    Rows usable =
        section
            .measured()
            .where(row -> Rows.isTimed(row) && row.cell().n() > 1 && asking(row) >= 0);
    List<Plot.Series> series = new ArrayList<>();
    for (Rows rows : usable.groups(cell -> List.of(cell.source(), cell.method()))) {
      CostModel model = new CostModel(rows);
      // Repeats of two sizes would be fitted exactly, whatever the true growth.
      if (!model.coefficients.isEmpty()
          && rows.groups(Section.keys(Factor.N, Factor.COST)).size() > 2) {
        models.add(model);
        model.addFit(section, fits);
        model.addResiduals(section, residuals);
        series.add(model.residualSeries(section, series.size()));
      }
    }
    section.plot(
        "residuals",
        "Residuals of the cost model",
        NOTE,
        Plot.Axis.log("n"),
        Plot.Axis.linear("residual (%)"),
        series);
    return models;
  }

  /** After a space, how well a reduction's times follow the formula; nothing if none was fitted. */
  static String sentence(List<CostModel> models, String method) {
    List<CostModel> own =
        models.stream().filter(model -> model.rows.cell().method().equals(method)).toList();
    if (own.isEmpty()) {
      return "";
    }
    return " The formula fits to within %s: %s ns times n log2(n), plus %s times n oracle."
        .formatted(
            Phrases.percent(
                own.stream().mapToDouble(CostModel::largestResidual).max().orElseThrow()),
            Phrases.range(
                own.stream()
                    .mapToDouble(model -> model.coefficients.get(0).value() * NANOS)
                    .toArray()),
            Phrases.range(
                own.stream().mapToDouble(model -> model.coefficients.get(1).value()).toArray()));
  }

  private double largestResidual() {
    return rows.max(row -> StrictMath.abs(residual(row)));
  }

  private void addFit(Section section, Table table) {
    double[] squares = Arrays.stream(rows.numbers(this::residual)).map(r -> r * r).toArray();

    double typical = StrictMath.sqrt(Mean.of(squares).value());
    section
        .line(table, rows.cell(), Factor.SOURCE)
        .put("method", Entry.text(rows.cell().method()))
        .put("points", Entry.exact(rows.size()))
        .put("a (ns)", Entry.number(coefficients.get(0).times(NANOS)))
        .put("b", Entry.number(coefficients.get(1)))
        .put("residual (%)", "root mean square", Entry.number(typical))
        .put("residual (%)", "largest", Entry.number(largestResidual()));
  }

  private void addResiduals(Section section, Table table) {
    table.startBlock();
    for (Row row : rows.list()) {
      section
          .line(table, row.cell(), Factor.values())
          .put("method", Entry.text(row.cell().method()))
          .put("seed", Entry.exact(row.cell().seed()))
          .put("measured (ms)", Entry.number(Rows.MILLIS * seconds(row)))
          .put("fitted (ms)", Entry.number(Rows.MILLIS * fitted(row)))
          .put("residual (%)", Entry.number(residual(row)));
    }
  }

  private Plot.Series residualSeries(Section section, int position) {
    Cell cell = rows.cell();
    boolean several = section.varies(Factor.SOURCE);
    return Plot.Series.of(
        several ? cell.method() + ", " + section.source(cell) : cell.method(),
        several ? position : section.style(cell.method()),
        Plot.Shape.DOTS,
        rows.numbers(row -> row.cell().n()),
        rows.numbers(this::residual));
  }

  private double fitted(Row row) {
    return coefficients.get(0).value() * sorting(row) + coefficients.get(1).value() * asking(row);
  }

  private double residual(Row row) {
    return 100 * (seconds(row) - fitted(row)) / seconds(row);
  }

  private static double seconds(Row row) {
    return row.number(Metric.SECONDS);
  }

  private static double sorting(Row row) {
    return row.cell().n() * StrictMath.log(row.cell().n()) / StrictMath.log(2);
  }

  private static double asking(Row row) {
    double calls = StrictMath.max(1, row.number(Metric.ORACLE_CALLS));
    return row.cell().n() * row.number(Metric.ORACLE_SECONDS) / calls;
  }
}
