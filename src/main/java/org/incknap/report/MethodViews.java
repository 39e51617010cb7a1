package org.incknap.report;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;

/** Which of a solver's methods did the work, and which found its plans and bounds. */
final class MethodViews {
  private MethodViews() {}

  static void addTo(Section section) {
    Set<String> ablated = Ablation.variants(section);
    Set<String> portfolios =
        Set.copyOf(
            section.runs(section.measured()).where(MethodViews::sharesWork).distinct(Cell::method));
    Rows runs =
        section
            .runs(section.measured())
            .where(
                run ->
                    portfolios.contains(run.cell().method())
                        && !ablated.contains(run.cell().method()));
    Table table =
        section.table(
            "methods",
            "Methods",
            "A method's share of a run's work is averaged over all runs of its solver. A run's plan and bound are credited to the method that last improved them.");
    table.asDetail();
    for (Rows own : section.byMethod(runs)) {
      table.startBlock();
      own.list().stream()
          .flatMap(
              run ->
                  Stream.concat(
                      run.credits().methods().stream().map(Credits.Method::name),
                      Stream.of(run.credits().planBy(), run.credits().boundBy())))
          .filter(name -> !name.isEmpty())
          .distinct()
          .sorted(
              Comparator.<String>comparingDouble(name -> -share(own, name))
                  .thenComparing(name -> name))
          .forEach(name -> line(table, own, name));
    }
    sources(section, runs);
  }

  static boolean ran(Row run, String method) {
    return run.credits().methods().stream().anyMatch(own -> own.name().equals(method));
  }

  private static boolean sharesWork(Row run) {
    return run.credits().methods().stream().filter(method -> method.work() > 0).count() > 1;
  }

  private static void line(Table table, Rows runs, String name) {
    table
        .addLine()
        .put("solver", Entry.text(runs.cell().method()))
        .put("method", Entry.text(name))
        .put("runs", Entry.exact(runs.where(run -> ran(run, name)).size()))
        .put("work (%)", Entry.number(share(runs, name)))
        .put(
            "final",
            "plans",
            Entry.exact(runs.where(run -> run.credits().planBy().equals(name)).size()))
        .put(
            "final",
            "bounds",
            Entry.exact(runs.where(run -> run.credits().boundBy().equals(name)).size()))
        .put("improved", "plans", Entry.exact(total(runs.list(), name, Credits.Method::plans)))
        .put("improved", "bounds", Entry.exact(total(runs.list(), name, Credits.Method::bounds)));
  }

  private static void sources(Section section, Rows runs) {
    Table table = section.table("sources", "The method behind each plan and bound", "").asDetail();
    for (Row run : runs.list()) {
      section
          .instanceLine(table, run.cell())
          .put("solver", Entry.text(run.cell().method()))
          .put(
              "solver seed",
              section.hasSolverSeeds() ? Entry.exact(run.cell().solverSeed()) : Entry.MISSING)
          .put("plan by", Entry.textIfAny(run.credits().planBy()))
          .put("bound by", Entry.textIfAny(run.credits().boundBy()))
          .put("certified gap (%)", Entry.number(Rows.certifiedGap(run)));
    }
  }

  private static double share(Rows runs, String name) {
    return runs.mean(
        run ->
            100.0
                * (double) total(List.of(run), name, Credits.Method::work)
                / (double) run.credits().methods().stream().mapToLong(Credits.Method::work).sum());
  }

  private static long total(List<Row> runs, String name, ToLongFunction<Credits.Method> count) {
    return runs.stream()
        .flatMap(run -> run.credits().methods().stream())
        .filter(method -> method.name().equals(name))
        .mapToLong(count)
        .sum();
  }
}
